import { idSchema } from '@configurator/contracts';
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

const SPELLED: Readonly<Record<string, string>> = {
  ...{ ß: 'ss', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ı: 'i' },
  ...{ '+': '-plus-', '#': '-sharp-' },
};

export function isId(text: string): boolean {
  return idSchema.safeParse(text).success;
}

/** A text that is an id stays as it is. */
export function idOf(name: string): string {
  return isId(name) ? name : idFromName(name).toLowerCase();
}

/** The same name always gives the same id. A digest stands in for other scripts, and for what is cut off. */
export function idFromName(name: string): string {
  const latin = name
    .normalize('NFKD')
    .replace(/(?<=[A-Za-z])\p{M}+/gu, '')
    .replace(/[^\w]/g, (character) => SPELLED[character] ?? character);
  const id = latin
    .replace(/\W+/g, '-')
    .replace(/^[-_]+/, '')
    .replace(/-$/, '');
  if (id !== '' && id.length <= 64 && !/[^\P{L}A-Za-z]/u.test(latin)) return id;
  const digest = bytesToHex(sha256(name.normalize('NFC'))).slice(0, 10);
  return id === '' ? digest : `${id.slice(0, 53)}-${digest}`;
}

/** Hands out ids that differ in more than letter case. */
export function idMaker(
  make = (name: string): string => idFromName(name).toLowerCase(),
): (name: string) => string {
  const taken = new Set<string>();
  const numbers = new Map<string, number>();
  return (name) => {
    const first = make(name);
    let [id, number] = [first, numbers.get(first) ?? 1];
    while (taken.has(id.toLowerCase())) id = make(`${name}-${++number}`);
    numbers.set(first, number);
    taken.add(id.toLowerCase());
    return id;
  };
}
