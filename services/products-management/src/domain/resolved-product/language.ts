const MOST_TAGS = 16;

type Field = 'name' | 'description' | 'message';
type Texts = Readonly<Partial<Record<Field, string>>>;
type Translatable = Texts & { readonly translations?: Readonly<Record<string, Texts>> };

interface Worded extends Translatable {
  readonly id: string;
  readonly name: string;
}

/** The tags of an Accept-Language header in lower case, best first, each followed by its shorter forms. */
function preferences(header: string): string[] {
  const ranges = header.split(',', MOST_TAGS).map((entry) => {
    const [tag = '', weight = 'q=1'] = entry.toLowerCase().replaceAll(/\s/g, '').split(';');
    return { subtags: tag.split('-', 4), quality: Number(weight.slice('q='.length)) };
  });
  return ranges
    .filter(({ quality }) => quality > 0)
    .sort((one, other) => other.quality - one.quality)
    .flatMap(({ subtags }) => subtags.map((_, cut) => subtags.slice(0, subtags.length - cut).join('-')));
}

/** Picks the text that a reader prefers, field by field, and falls back on the untranslated one. */
export class Language {
  readonly #header: string;
  readonly #untranslated: string | undefined;
  #tags: string[] | undefined;

  /** `untranslated` is the catalog's own language: who prefers it needs no translation into a second choice. */
  constructor(acceptLanguage = '', untranslated?: string) {
    this.#header = acceptLanguage;
    this.#untranslated = untranslated?.toLowerCase().split('-')[0];
  }

  name(thing: Worded): string {
    return this.text(thing, 'name') ?? thing.name;
  }

  shown(thing: Worded): { id: string; name: string; description?: string } {
    return { id: thing.id, name: this.name(thing), description: this.text(thing, 'description') };
  }

  text(thing: Translatable, field: Field): string | undefined {
    if (!thing.translations || !this.#header) return thing[field];
    const offered = Object.entries(thing.translations).filter(([, texts]) => texts[field]);
    for (const wanted of (this.#tags ??= preferences(this.#header))) {
      const exact = offered.find(([tag]) => tag.toLowerCase() === wanted);
      if (exact) return exact[1][field];
      if (wanted === this.#untranslated || wanted === '*') break;
      const regional = offered.find(([tag]) => tag.toLowerCase().startsWith(`${wanted}-`));
      if (regional) return regional[1][field];
    }
    return thing[field];
  }
}
