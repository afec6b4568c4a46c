import type { Translations } from '@configurator/contracts';

function same(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => same(item, other[index]));
  return changedFields(one, other).length === 0;
}

export function changedFields<Form extends object>(before: Form, after: Form): (keyof Form)[] {
  const fields = Object.keys({ ...before, ...after }) as (keyof Form)[];
  return fields.filter((field) => !same(before[field], after[field]));
}

/** Takes the fields that were changed from `base` to `mine`, and all others from `theirs`. */
export function rebase<Form extends object>(base: Form, mine: Form, theirs: Form): Form {
  return { ...theirs, ...Object.fromEntries(changedFields(base, mine).map((field) => [field, mine[field]])) };
}

export interface Wording {
  readonly name: string;
  readonly description: string;
  readonly translations: Translations;
}

export function wordingOf({ name = '', description = '', translations = {} }: Partial<Wording>): Wording {
  return { name, description, translations };
}

/** A blank field is left out of something new (`undefined`), and removed by a patch (`null`). */
export function wordingToSend<Blank extends null | undefined>(
  { name, description, translations }: Wording,
  blank: Blank,
): { name: string; description: string | Blank; translations: Translations | Blank } {
  return {
    name,
    description: description || blank,
    translations: Object.keys(translations).length > 0 ? translations : blank,
  };
}

export function suggestId(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 64);
}
