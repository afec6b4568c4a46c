import { IntlMessageFormat } from 'intl-messageformat';
import { Formats } from './formats.js';
import { isLocale, preferences } from './preferences.js';
import {
  BUILT_IN_LANGUAGES,
  type BuiltInLanguage,
  type ShopMessages,
  type Topic,
  type ValuesOf,
} from './topic.js';

type Arguments<Message> = unknown extends ValuesOf<Message> ? [] : [values: ValuesOf<Message>];

function isBuiltIn(tag: string): tag is BuiltInLanguage {
  return BUILT_IN_LANGUAGES.some((language) => language === tag);
}

/** What is said to one reader: words in the best language that there is, numbers in the reader's own locale. */
export class Messages<Catalog extends Topic> extends Formats {
  /** The language of the words. */
  readonly language: string;
  readonly #catalog: Catalog;
  readonly #fallback: BuiltInLanguage;
  readonly #shops: readonly (readonly [tag: string, messages: Readonly<Record<string, string>>])[];
  readonly #compiled = new Map<string, IntlMessageFormat>();
  readonly #lists: Partial<Record<'and' | 'or', Intl.ListFormat>> = {};
  #days: Intl.DateTimeFormat | undefined;

  constructor(catalog: Catalog, acceptLanguage = '', shops: ShopMessages = new Map()) {
    const wanted = [...preferences(acceptLanguage), 'en'];
    super(wanted.find(isLocale) ?? 'en');
    this.#catalog = catalog;
    this.#fallback = wanted.find(isBuiltIn) ?? 'en';
    // A built-in language has every key, so nothing after it is ever asked.
    this.#shops = wanted.slice(0, wanted.indexOf(this.#fallback) + 1).flatMap((tag) => {
      const messages = shops.get(tag);
      return messages ? [[tag, messages] as const] : [];
    });
    this.language = this.#shops[0]?.[0] ?? this.#fallback;
  }

  text<Key extends keyof Catalog & string>(key: Key, ...[values]: Arguments<Catalog[Key]['en']>): string {
    const message = this.#compiled.get(key) ?? this.#compile(key);
    return String(message.format(values as Record<string, string | number> | undefined));
  }

  /** "A", "A and B", "A, B and C". */
  list(items: readonly string[], joint: 'and' | 'or'): string {
    // British English, which has no comma before the joint.
    const language = this.language === 'en' ? 'en-GB' : this.language;
    const type = joint === 'and' ? 'conjunction' : 'disjunction';
    return (this.#lists[joint] ??= new Intl.ListFormat(language, { type })).format(items);
  }

  /** The day of an RFC 3339 instant in the zone that it is written in, and so the same for every reader. */
  day(instant: string): string {
    this.#days ??= new Intl.DateTimeFormat(this.wordLocale, { dateStyle: 'long', timeZone: 'UTC' });
    return this.#days.format(Date.parse(instant.slice(0, 'yyyy-mm-dd'.length)));
  }

  /** For what has words in it, such as a month: the reader's locale only if the sentence is in its language. */
  get wordLocale(): string {
    return this.locale.split('-')[0] === this.language.split('-')[0] ? this.locale : this.language;
  }

  #compile(key: string): IntlMessageFormat {
    const [language, messages] = this.#shops.find(([, each]) => Object.hasOwn(each, key)) ?? [this.#fallback];
    const source = messages?.[key] ?? this.#catalog[key]?.[this.#fallback] ?? key;
    const message = new IntlMessageFormat(source, language, undefined, {
      ignoreTag: true,
      formatters: {
        getNumberFormat: (_, options) => this.numberFormat(options as Intl.NumberFormatOptions),
        getDateTimeFormat: (_, options) => new Intl.DateTimeFormat(this.wordLocale, options),
        getPluralRules: (_, options) => new Intl.PluralRules(language, options),
      },
    });
    this.#compiled.set(key, message);
    return message;
  }
}
