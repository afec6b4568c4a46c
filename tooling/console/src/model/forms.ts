import type { Translations } from '@configurator/contracts';
import { differingFields } from '@configurator/shared-kernel';

export function changedFields<Form extends object>(before: Form, after: Form): (keyof Form)[] {
  const fields = Object.keys({ ...before, ...after }) as (keyof Form)[];
  return differingFields(before, after, fields);
}

/** Takes the fields that were changed from `base` to `mine`, and all others from `theirs`. */
export function rebase<Form extends object>(base: Form, mine: Form, theirs: Form): Form {
  return { ...theirs, ...Object.fromEntries(changedFields(base, mine).map((field) => [field, mine[field]])) };
}

export interface Texts {
  readonly name: string;
  readonly description: string;
  readonly translations: Translations;
}

export function textsOf({ name = '', description = '', translations = {} }: Partial<Texts>): Texts {
  return { name, description, translations };
}

/** A blank field is left out of something new (`undefined`), and removed by a patch (`null`). */
export function textsToSend<Blank extends null | undefined>(
  { name, description, translations }: Texts,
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
