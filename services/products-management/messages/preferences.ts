const MOST_TAGS = 16;

/** The tags of an Accept-Language header in lower case, best first, each followed by its shorter forms. */
export function preferences(header: string): string[] {
  const ranges = header.split(',', MOST_TAGS).map((entry) => {
    const [tag = '', weight = 'q=1'] = entry.toLowerCase().replaceAll(/\s/g, '').split(';');
    return { subtags: tag.split('-', 4), quality: Number(weight.slice('q='.length)) };
  });
  return ranges
    .filter(({ quality }) => quality > 0)
    .sort((one, other) => other.quality - one.quality)
    .flatMap(({ subtags }) => subtags.map((_, cut) => subtags.slice(0, subtags.length - cut).join('-')));
}

/** Whether the tag is well formed, and the runtime knows how its speakers write numbers. */
export function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
