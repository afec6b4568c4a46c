import { bytesToHex } from '@noble/hashes/utils';
import { fail, placesIn, quoted } from './parsing/faults.js';
import type { Context, Encoding } from './parsing/reading.js';

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const ADVICE = 'Save it as UTF-8, or name its encoding';
const WHICH = {
  setting: 'encoding',
  choices: ['windows-1250', 'windows-1251', 'windows-1252', 'shift_jis'],
} as const;

/** Other code pages, read as Western, give runs of accents, or symbols and capitals inside words. */
const NOT_WESTERN =
  /[^\0-\x7f\s]{4}|[a-z][¡-©«-¬¯-±µ-¹¼-¿ƒ†‡ˆ‰˜ŠŒŽŸÀ-ÖØ-Þ][a-z]|[a-z][³š][a-z]|[Â-ß][\x80-\x9f¡-ª¬-º¼-¿]|\ufffd/;

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, isLittleEndian) : Infinity;
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}

function decodeStandard(bytes: Uint8Array, name: string): string {
  if (name.startsWith('utf-32')) return decodeUtf32(bytes, name.endsWith('le'));
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
  return new TextDecoder(name).decode(bytes, { stream: name === 'windows-1252' });
}

function standard(name: string | undefined): Encoding | undefined {
  return name === undefined ? undefined : { name, decode: (bytes) => decodeStandard(bytes, name) };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The first four bytes in hexadecimal, which tell an encoding or a kind of file. */
export function signatureOf(bytes: Uint8Array): string {
  return bytesToHex(bytes.subarray(0, 4));
}

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function withLineFeeds(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}

function wordAt(text: string, offset: number): string {
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, offset - 30), offset))?.[0] ?? '';
  return quoted(before + (/^.[^\s,;"]*/s.exec(text.slice(offset, offset + 30))?.[0] ?? ''));
}

function decodeWestern(file: string, bytes: Uint8Array, { remarks }: Context): string {
  // Proper UTF-8 accents beside a broken byte mean a damaged file, not another code page.
  const asUtf8 = decodeStandard(bytes, 'utf-8');
  if ((asUtf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * (asUtf8.match(/\ufffd/g)?.length ?? 0))
    return decodeAs(file, bytes, { name: 'UTF-8', decode: () => asUtf8 });
  const text = withLineFeeds(decodeStandard(bytes, 'windows-1252'));
  const odd = text.search(NOT_WESTERN);
  if (odd >= 0)
    fail(
      placesIn(file, text)(odd),
      `The file is not UTF-8, and Windows-1252 would give ${wordAt(text, odd)}. ${ADVICE}.`,
      WHICH,
    );
  const first = text.search(/[^\0-\x7f]/);
  remarks.warn(
    placesIn(file, text)(first),
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${wordAt(text, first)}. If that is wrong, name its encoding.`,
    WHICH,
  );
  return text;
}

function decodeAs(file: string, bytes: Uint8Array, { name, decode }: Encoding): string {
  const text = withLineFeeds(decode(bytes) ?? fail({ file }, `The encoding ${quoted(name)} is not known.`));
  const isSound = /^utf-?8$/i.test(name) && isUtf8(bytes);
  const damage = isSound ? -1 : text.indexOf('\ufffd');
  if (damage >= 0) fail(placesIn(file, text)(damage), `This is not valid ${name}. ${ADVICE}.`, WHICH);
  return text;
}

/** The one place where bytes become text. Every line of the result ends in a line feed alone. */
export function decode(file: string, bytes: Uint8Array, context: Context): string {
  const start = signatureOf(bytes);
  const encoding =
    standard(MARKS.find(([mark]) => start.startsWith(mark))?.[1]) ??
    context.encoding ??
    standard(unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined));
  if (encoding === undefined && bytes.includes(0)) fail({ file }, 'This is not a text file.');
  const text = encoding ? decodeAs(file, bytes, encoding) : decodeWestern(file, bytes, context);
  if (text.includes('\0'))
    fail(placesIn(file, text)(text.indexOf('\0')), 'This is not text: it has a zero byte.');
  if (text.trim() === '') fail({ file }, 'The file is empty.');
  // Old Windows programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
