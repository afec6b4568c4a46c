import { idSchema } from '@configurator/contracts';
import { idFromName, isId } from '../ids.js';
import { fail, quoted } from '../problems.js';
import type { Column, Field, Header } from './headers.js';
import { type Index, only } from './names.js';
import { folded, type Row } from './row.js';

type Words = Partial<Record<'name' | 'description' | 'message', string>>;

interface Worded extends Words {
  translations?: Record<string, Words>;
}

/** Which columns hold each of a thing's texts. The name itself is read with its id, so only its translations count. */
type WordingColumns = readonly (readonly [keyof Words, Column])[];

export function wordingColumns(
  header: Header,
  fields: Partial<Record<keyof Words, Field[]>>,
): WordingColumns {
  return (Object.entries(fields) as [keyof Words, Field[]][]).flatMap(([key, sources]) =>
    header
      .all(...sources)
      .flatMap((column) => (key === 'name' && !column.language ? [] : [[key, column] as const])),
  );
}

/** An empty cell takes a field away. */
export function assign<Thing extends object, Key extends keyof Thing>(
  thing: Thing,
  key: Key,
  value: Thing[Key],
): void {
  const isEmpty = !value || (typeof value === 'object' && Object.keys(value).length === 0);
  if (isEmpty) Reflect.deleteProperty(thing, key);
  else thing[key] = value;
}

export function setWording(thing: Worded, key: keyof Words, { language }: Column, text: string): void {
  if (language === undefined) {
    assign(thing, key, text);
    return;
  }
  const translations = { ...thing.translations };
  const words = { ...translations[language] };
  assign(words, key, text);
  assign(translations, language, words);
  assign(thing, 'translations', translations);
}

export function readWording(thing: Worded, row: Row, columns: WordingColumns): void {
  for (const [key, column] of columns) setWording(thing, key, column, row.text(column.index));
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

interface Identity<Thing> {
  readonly id: string;
  readonly name: string;
  readonly stored?: Thing;
}

/** A row without an id means the stored thing of its name, or else a new one with an id made of the name. */
export function identify<Thing extends { id: string; name: string }>(
  row: Row,
  naming: Naming,
  known: Index<Thing> | undefined,
): Identity<Thing> | undefined {
  const [id, name] = [row.text(naming.id), row.text(naming.name)];
  if (id !== '') {
    if (!isId(id))
      fail(
        row.place(naming.id),
        `${quoted(id)} is no id. ${idSchema.safeParse(id).error?.issues[0]?.message ?? ''}.`,
      );
    const stored = [...(known?.find(id) ?? [])].find((thing) => thing.id === id);
    return { id, name: name || (stored?.name ?? id), stored };
  }
  if (name === '') return undefined;
  const place = row.place(naming.name);
  const stored = known && only(known.find(name), name, place);
  if (stored)
    return { id: stored.id, name: folded(stored.name) === folded(name) ? name : stored.name, stored };
  const made = idFromName(name).toLowerCase();
  return { id: made, name, stored: [...(known?.find(made) ?? [])].find((thing) => thing.id === made) };
}
