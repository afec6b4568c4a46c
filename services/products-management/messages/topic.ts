export const BUILT_IN_LANGUAGES = ['en', 'de', 'fr', 'es'] as const;

export type BuiltInLanguage = (typeof BUILT_IN_LANGUAGES)[number];

/** ICU messages by key. The English is the original, and the others are model-translated. */
export type Topic = Readonly<Record<string, Readonly<Record<BuiltInLanguage, string>>>>;

/** A shop's own ICU messages: by language tag in lower case, then by key. */
export type ShopMessages = ReadonlyMap<string, Readonly<Record<string, string>>>;

/** The words of a branch have spaces or a "#", and an argument's name has none. */
type Named<Name extends string, Value> = Name extends `${string}${' ' | '#' | '{' | '}' | ','}${string}` | ''
  ? unknown
  : Readonly<Record<Name, Value>>;

type Plain<Text> = Text extends `${infer Name}}${string}` ? Named<Name, string> : unknown;

type Typed<Text> = Text extends `${infer Name}, ${infer Kind}`
  ? Named<Name, Kind extends `select,${string}` ? string : number>
  : unknown;

/** The values that a message takes: a text for `{name}` and `select`, a number for `number` and `plural`. */
export type ValuesOf<Message> = Message extends `${string}{${infer Rest}`
  ? Plain<Rest> & Typed<Rest> & ValuesOf<Rest>
  : unknown;
