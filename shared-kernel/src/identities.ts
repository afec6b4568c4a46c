declare const identifies: unique symbol;

/** A string at run time. The compiler keeps each kind apart from the others, and from unchecked text. */
export type Identity<Kind extends string> = string & { readonly [identifies]: Kind };

export type OptionGroupIdentity = Identity<'group'>;
/** `group:option`. Nothing outside this file builds or splits one. */
export type OptionIdentity = Identity<'option'>;
export type ProductIdentity = Identity<'product'>;

/** The form of every id, unanchored so that larger patterns can be made from it. */
export const ID_PATTERN = '[A-Za-z0-9][A-Za-z0-9_-]{0,63}';
export const OPTION_PATTERN = `${ID_PATTERN}:${ID_PATTERN}`;
export const OPTION_OR_GROUP_PATTERN = `${ID_PATTERN}:(${ID_PATTERN}|\\*)`;

function parserOf<Kind extends string>(kind: Kind, pattern: string): (text: string) => Identity<Kind> {
  const whole = new RegExp(`^${pattern}$`);
  return (text) => {
    if (!whole.test(text)) throw new RangeError(`${JSON.stringify(text)} is not a valid ${kind} id.`);
    return text as Identity<Kind>;
  };
}

const ANY_OPTION = ':*';

export const ProductIdentity = { parse: parserOf('product', ID_PATTERN) };

export const OptionGroupIdentity = {
  parse: parserOf('group', ID_PATTERN),
  /** `group:*`, which stands for any option of the group. */
  wildcard: (group: OptionGroupIdentity): string => group + ANY_OPTION,
  fromWildcard: (text: string): OptionGroupIdentity | undefined =>
    text.endsWith(ANY_OPTION) ? (text.slice(0, -ANY_OPTION.length) as OptionGroupIdentity) : undefined,
};

export const OptionIdentity = {
  parse: parserOf('option', OPTION_PATTERN),
  of: (group: OptionGroupIdentity, id: string): OptionIdentity => `${group}:${id}` as OptionIdentity,
  groupOf: (option: OptionIdentity): OptionGroupIdentity =>
    option.slice(0, option.indexOf(':')) as OptionGroupIdentity,
  /** The option's id within its group. */
  idOf: (option: OptionIdentity): string => option.slice(option.indexOf(':') + 1),
  belongsTo: (option: OptionIdentity, group: OptionGroupIdentity): boolean =>
    option[group.length] === ':' && option.startsWith(group),
};

/** A value as the wire has it, with plain strings for its identities. */
export type Plain<Value> =
  Value extends Identity<string>
    ? string
    : Value extends object
      ? { readonly [Field in keyof Value]: Plain<Value[Field]> }
      : Value;

/** For the edges: takes a value whose ids a schema has checked into the domain, at no cost. */
export function identified<Value>(checked: Plain<Value>): Value {
  return checked as Value;
}

/** Two ids with the same key cannot share a scope: they differ at most in letter case. */
export function uniquenessKey(id: string): string {
  return id.toLowerCase();
}
