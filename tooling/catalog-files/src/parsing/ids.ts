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
