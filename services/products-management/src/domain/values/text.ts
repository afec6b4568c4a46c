// A text as a person sees it.

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const PRINTABLE_ASCII = /^[ -~]*$/;
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;
const NOTHING_TO_SEE = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;
/** Spaces of no width and soft hyphens, which come along when text is pasted. */
const PASTED = /[\u00ad\u200b\u2060\ufeff]/g;
/** All but line breaks, and those that turn the direction of writing around. */
const CONTROL = /(?!\n|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;
const PICTOGRAPHS = /\p{Extended_Pictographic}/gu;
// The compiler's target does not know the `v` flag, though every supported runtime does.
const ONE_EMOJI = new RegExp(String.raw`^\p{RGI_Emoji}$`, 'v');
/** Code points in the longest emoji. No letter with its accents has as many. */
const LONGEST_CHARACTER = 10;

/** Unicode joins any run of emoji or accents into one cluster, but no font draws that as one character. */
function charactersIn(cluster: string): number {
  if (INVISIBLE.test(cluster)) return 0;
  if (cluster.length === 1 || ONE_EMOJI.test(cluster)) return 1;
  const pictographs = cluster.match(PICTOGRAPHS)?.length ?? 0;
  return Math.max(pictographs, Math.ceil(Array.from(cluster).length / LONGEST_CHARACTER));
}

/** An emoji, a letter with its accents and a CRLF line break each count as one. */
export function countCharacters(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let count = 0;
  for (const { segment } of segmenter.segment(text)) count += charactersIn(segment);
  return count;
}

export function showsNothing(text: string): boolean {
  return NOTHING_TO_SEE.test(text);
}

export function hasControlCharacters(text: string): boolean {
  return CONTROL.test(text);
}

export function trimmed(text: string): string {
  return text.replaceAll(PASTED, '').trim();
}
