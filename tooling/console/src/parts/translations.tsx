import { Field } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { describeLanguage } from '../model/words.js';
import { RemoveButton } from './chips.js';
import { NameField, TextField } from './text-fields.js';

type Texts = Partial<Record<'name' | 'description' | 'message', string>>;
type TextsByLanguage = Record<string, Texts>;

const LABELS = { name: 'Name', description: 'Description', message: 'Message' } as const;

export function describeTranslations(translations: TextsByLanguage): string {
  return Object.entries(translations)
    .map(([language, texts]) => `${language}: ${Object.values(texts).join(', ')}`)
    .join('; ');
}

function faultOf(tag: string, taken: readonly string[]): string | undefined {
  if (!/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,3}$/i.test(tag)) return 'Enter a tag such as de or pt-BR.';
  return taken.some((each) => each.toLowerCase() === tag.toLowerCase()) ? 'It is listed already.' : undefined;
}

function LanguageAdder({ taken, onAdd }: { taken: string[]; onAdd: (tag: string) => void }): VNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const add = (event: Event): void => {
    event.preventDefault();
    const tag = text.trim();
    const fault = faultOf(tag, taken);
    setError(fault);
    if (fault) return;
    setText('');
    onAdd(tag);
  };
  return (
    <Field label="Language" hint="A tag such as de or pt-BR." error={error}>
      {(control) => (
        <div class="row language-adder">
          <input
            {...control}
            type="text"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Enter' && add(event)}
          />
          <button type="button" class="button" onClick={add}>
            Add language
          </button>
        </div>
      )}
    </Field>
  );
}

interface TranslationsProps {
  readonly fields: readonly (keyof Texts)[];
  readonly value: TextsByLanguage;
  readonly onChange: (value: TextsByLanguage) => void;
}

export function TranslationsEditor({ fields, value, onChange }: TranslationsProps): VNode {
  const languages = Object.keys(value);
  const write = (language: string, field: keyof Texts, text: string): void => {
    const texts = Object.entries({ ...value[language], [field]: text }).filter(([, each]) => each !== '');
    onChange({ ...value, [language]: Object.fromEntries(texts) });
  };
  const remove = (language: string): void =>
    onChange(Object.fromEntries(Object.entries(value).filter(([each]) => each !== language)));
  return (
    <details class="translations">
      <summary>
        Translations <span class="muted">{languages.join(', ') || 'None'}</span>
      </summary>
      <div class="stack" tabIndex={-1}>
        {Object.entries(value).map(([language, texts]) => (
          <div key={language} class="inset" role="group" aria-label={describeLanguage(language)}>
            <div class="row spread">
              <strong>{describeLanguage(language)}</strong>
              <RemoveButton label={`Remove ${describeLanguage(language)}`} onClick={() => remove(language)} />
            </div>
            {fields.map((field) => {
              const Input = field === 'name' ? NameField : TextField;
              const label = `${LABELS[field]} in ${language}`;
              const onInput = (text: string): void => write(language, field, text);
              return <Input key={field} label={label} value={texts[field] ?? ''} onInput={onInput} />;
            })}
          </div>
        ))}
        <LanguageAdder taken={languages} onAdd={(language) => onChange({ ...value, [language]: {} })} />
      </div>
    </details>
  );
}
