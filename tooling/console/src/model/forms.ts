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

/** An id made from a name, which none of the `others` has. */
export function freeId(name: string, others: readonly { id: string }[] = []): string {
  const stem = suggestId(name).slice(0, 58) || 'item';
  const taken = new Set(others.map(({ id }) => id));
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

/** Sets or removes one entry. A record that loses its last entry goes too. */
export function withEntry<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string,
  value: Value | undefined,
): Record<string, Value> | undefined {
  if (value !== undefined) return { ...record, [key]: value };
  const others = Object.entries(record ?? {}).filter(([each]) => each !== key);
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

function inWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  if (typeof value !== 'object' || value === null) return String(value);
  const { name, id, sku, image } = value as Record<string, string | undefined>;
  const entries = (): string =>
    Object.entries(value)
      .map(([key, part]) => `${key}: ${inWords(part)}`)
      .join(', ');
  return name ?? id ?? sku ?? image ?? entries();
}

/** Each field under its own name, for a form whose fields are those of the stored document. */
export function summarizeFields<Form extends object>(
  form: Form,
): { [Field in keyof Form]?: readonly [string, string] } {
  const described = Object.entries(form).map(([field, value]) => [
    field,
    [field.charAt(0).toUpperCase() + field.slice(1), inWords(value ?? '')],
  ]);
  return Object.fromEntries(described) as { [Field in keyof Form]?: readonly [string, string] };
}
