const MOST_LISTED = 10;

/** Texts for a message; of a long list, the first few. */
export function listed(texts: readonly string[], separator = ', '): string {
  const more = texts.length > MOST_LISTED ? [`… (${texts.length - MOST_LISTED} more)`] : [];
  return [...texts.slice(0, MOST_LISTED), ...more].join(separator);
}
