import { preferences } from '../../../messages/preferences.js';
import { ENGLISH, type ServiceMessages } from '../../../messages/service.js';

type Field = 'name' | 'description' | 'note' | 'message';
type Texts = Readonly<Partial<Record<Field, string>>>;
type Translatable = Texts & { readonly translations?: Readonly<Record<string, Texts>> };

interface Worded extends Translatable {
  readonly id: string;
  readonly name: string;
}

/** Picks the text that a reader prefers, field by field, and falls back on the untranslated one. */
export class Language {
  /** The service's own sentences for this reader. */
  readonly messages: ServiceMessages;
  readonly #header: string;
  readonly #untranslated: string | undefined;
  #tags: string[] | undefined;
  #untranslatedTag: string | undefined;

  /** `untranslated` is the catalog's own language: who prefers it needs no translation into a second choice. */
  constructor(acceptLanguage = '', untranslated?: string, messages = ENGLISH) {
    this.messages = messages;
    this.#header = acceptLanguage;
    this.#untranslated = untranslated;
  }

  /** Whether both give the same texts. */
  equals(other: Language): boolean {
    return (
      this.messages === other.messages &&
      this.#header === other.#header &&
      this.#untranslated === other.#untranslated
    );
  }

  name(thing: Worded): string {
    return this.text(thing, 'name') ?? thing.name;
  }

  shown(thing: Worded): { id: string; name: string; description?: string; note?: string } {
    const [description, note] = [this.text(thing, 'description'), this.text(thing, 'note')];
    return { id: thing.id, name: this.name(thing), description, note };
  }

  text(thing: Translatable, field: Field): string | undefined {
    if (!thing.translations || !this.#header) return thing[field];
    const offered = Object.entries(thing.translations).filter(([, texts]) => texts[field]);
    this.#untranslatedTag ??= this.#untranslated?.toLowerCase().split('-')[0];
    for (const wanted of (this.#tags ??= preferences(this.#header))) {
      const exact = offered.find(([tag]) => tag.toLowerCase() === wanted);
      if (exact) return exact[1][field];
      if (wanted === this.#untranslatedTag || wanted === '*') break;
      const regional = offered.find(([tag]) => tag.toLowerCase().startsWith(`${wanted}-`));
      if (regional) return regional[1][field];
    }
    return thing[field];
  }
}
