import type { PageMessages } from '../../messages/page.js';

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** By the reader's locale, as the catalog may have names in a language that the labels lack. */
export function directionOf({ locale }: PageMessages): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/** "200 to 600 or 900 mm". */
export function rangesText(
  words: PageMessages,
  ranges: readonly (readonly number[])[],
  unit?: string,
): string {
  const parts = ranges.map(([from = 0, to = from]) => {
    const last = words.number(to, unit);
    return from === to ? last : words.text('range.between', { from: words.number(from), to: last });
  });
  return words.list(parts, 'or');
}
