import { idSchema } from '@configurator/contracts';
import { idFromName, isId } from '../../parsing/ids.js';
import { fail, quoted } from '../../parsing/faults.js';
import type { Field } from '../layout/column-names.js';
import type { Column } from '../layout/columns.js';
import type { Header } from '../layout/headers.js';
import { folded, type Index, only } from '../../parsing/names.js';
import type { Row } from '../cells/row.js';

export type Texts = Partial<Record<'name' | 'description' | 'note' | 'message', string>>;

export interface WithTexts extends Texts {
  translations?: Record<string, Texts>;
}

/** Which columns hold each of a thing's texts. The name itself is read with its id, so only its translations count. */
type TextColumns = readonly (readonly [keyof Texts, Column])[];

export function textColumns(header: Header, fields: Partial<Record<keyof Texts, Field[]>>): TextColumns {
  return (Object.entries(fields) as [keyof Texts, Field[]][]).flatMap(([key, sources]) =>
    header
      .all(...sources)
      .flatMap((column) => (key === 'name' && !column.language ? [] : [[key, column] as const])),
  );
}

/** An empty cell takes a field away. */
export function assign<Item extends object, Key extends keyof Item>(
  item: Item,
  key: Key,
  value: Item[Key],
): void {
  const isEmpty = !value || (typeof value === 'object' && Object.keys(value).length === 0);
  if (isEmpty) Reflect.deleteProperty(item, key);
  else item[key] = value;
}

export function setText(item: WithTexts, key: keyof Texts, { language }: Column, text: string): void {
  if (language === undefined) {
    assign(item, key, text);
    return;
  }
  const translations = { ...item.translations };
  const words = { ...translations[language] };
  assign(words, key, text);
  assign(translations, language, words);
  assign(item, 'translations', translations);
}

export function readTexts(item: WithTexts, row: Row, columns: TextColumns): void {
  for (const [key, column] of columns) setText(item, key, column, row.text(column.index));
}

/** The columns that say which thing a row is about. */
export interface Naming {
  readonly id?: number;
  readonly name?: number;
}

/** A column "Option" holds the name, unless a column "Name" does: then it holds the id. */
export function namingOf(header: Header, id: Field[], either: Field, name: Field): Naming {
  const both = header.index(name) === undefined ? undefined : header.index(either);
  return { id: header.index(...id) ?? both, name: header.index(name, either) };
}

interface Identified<Item> {
  readonly id: string;
  readonly name: string;
  readonly stored?: Item;
}

/** A row without an id means the stored thing of its name, or else a new one with an id made of the name. */
export function identify<Item extends { id: string; name: string }>(
  row: Row,
  naming: Naming,
  known: Index<Item> | undefined,
): Identified<Item> | undefined {
  const [shown, name] = [row.text(naming.id), row.text(naming.name)];
  // A code shown as 1,234 is 1234.
  const id = shown === '' || isId(shown) ? shown : String(row.stored(naming.id).number ?? shown);
  if (id !== '') {
    if (!isId(id))
      fail(
        row.place(naming.id),
        `${quoted(id)} is no id. ${idSchema.safeParse(id).error?.issues[0]?.message ?? ''}.`,
      );
    const stored = [...(known?.find(id) ?? [])].find((item) => item.id === id);
    return { id, name: name || (stored?.name ?? id), stored };
  }
  if (name === '') return undefined;
  const place = row.place(naming.name);
  const stored = known && only(known.find(name), name, place);
  if (stored)
    return { id: stored.id, name: folded(stored.name) === folded(name) ? name : stored.name, stored };
  const made = idFromName(name).toLowerCase();
  return { id: made, name, stored: [...(known?.find(made) ?? [])].find((item) => item.id === made) };
}
