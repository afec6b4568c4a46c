import type { VNode } from 'preact';
import { BUILT_IN_LANGUAGES } from '../../messages/topic.js';
import { useWords } from '../view/scene.js';

function ownName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

export function LanguagePicker({ address, added }: { address: URLSearchParams; added: string[] }): VNode {
  const words = useWords();
  const pick = (tag: string): void => {
    const next = new URLSearchParams(address);
    next.set('lang', tag);
    location.replace(`#${next.toString()}`);
  };
  return (
    <select
      aria-label={words.text('home.language')}
      value={words.language}
      onChange={(event) => pick(event.currentTarget.value)}
    >
      {[...new Set([...BUILT_IN_LANGUAGES, ...added])].map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {ownName(tag)}
        </option>
      ))}
    </select>
  );
}
