import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { fail, placesIn, quoted } from './problems.js';
import type { Context } from './reading.js';

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const ADVICE = 'Save it as UTF-8, or name its encoding, as in --encoding windows-1250';

/** Other code pages, read as Western, give runs of accents, or symbols and capitals inside words. */
const NOT_WESTERN =
  /[^\0-\x7f\s]{4}|[a-z][¡-©«-¬¯-±µ-¹¼-¿ƒ†‡ˆ‰˜ŠŒŽŸÀ-ÖØ-Þ][a-z]|[a-z][³š][a-z]|[Â-ß][\x80-\x9f¡-ª¬-º¼-¿]|\ufffd/;

function unmarkedUtf16(bytes: Buffer): string | undefined {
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

function decodeWestern(file: string, bytes: Buffer, { findings }: Context): string {
  // Proper UTF-8 accents beside a broken byte mean a damaged file, not another code page.
  const asUtf8 = bytes.toString();
  if ((asUtf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * (asUtf8.match(/\ufffd/g)?.length ?? 0))
    return decodeAs(file, bytes, 'UTF-8');
  const text = withLineFeeds(iconv.decode(bytes, 'windows-1252'));
  const odd = text.search(NOT_WESTERN);
  if (odd >= 0)
    fail(
      placesIn(file, text)(odd),
      `The file is not UTF-8, and Windows-1252 would give ${wordAt(text, odd)}. ${ADVICE}.`,
    );
  const first = text.search(/[^\0-\x7f]/);
  findings.warn(
    placesIn(file, text)(first),
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${wordAt(text, first)}. If that is wrong, use --encoding.`,
  );
  return text;
}

function decodeAs(file: string, bytes: Buffer, encoding: string): string {
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (!isKnown) fail({ file }, `The encoding ${quoted(encoding)} is not known.`);
  const text = withLineFeeds(iconv.decode(bytes, encoding));
  const isSound = /^utf-?8$/i.test(encoding) && isUtf8(bytes);
  const damage = isSound ? -1 : text.indexOf('\ufffd');
  if (damage >= 0) fail(placesIn(file, text)(damage), `This is not valid ${encoding}. ${ADVICE}.`);
  return text;
}

/** The one place where bytes become text. Every line of the result ends in a line feed alone. */
export function decode(file: string, bytes: Buffer, context: Context): string {
  const start = bytes.toString('hex', 0, 4);
  const encoding =
    MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    context.encoding ??
    unmarkedUtf16(bytes) ??
    (isUtf8(bytes) ? 'utf-8' : undefined);
  if (encoding === undefined && bytes.includes(0)) fail({ file }, 'This is not a text file.');
  const text = encoding ? decodeAs(file, bytes, encoding) : decodeWestern(file, bytes, context);
  if (text.includes('\0'))
    fail(placesIn(file, text)(text.indexOf('\0')), 'This is not text: it has a zero byte.');
  if (text.trim() === '') fail({ file }, 'The file is empty.');
  // Old Windows programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
