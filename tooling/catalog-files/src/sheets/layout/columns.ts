import type { ReadSettings } from '../../parsing/reading.js';
import { folded } from '../../parsing/names.js';
import { currencyNamed } from '../cells/currencies.js';
import { type Field, fieldNamed, type Naming } from './column-names.js';

/** What a header says of its column. */
export interface Meaning extends Naming {
  readonly language?: string;
  /** A code, or a sign that several currencies share. */
  readonly currency?: string;
  readonly product?: string;
  /** The name of a property or of a trim. */
  readonly key?: string;
}

export interface Column extends Meaning {
  readonly index: number;
}

export type ColumnMap = ReadSettings['map'];

const OF_A_PRODUCT: readonly Field[] = ['price', 'surcharge', 'offered', 'default', 'when'];
const OF_A_CURRENCY: readonly Field[] = [
  'price',
  'surcharge',
  'unitPrice',
  'basePrice',
  'unpriced',
  'taxIncluded',
  'allowNegative',
];
const TRANSLATED: readonly Field[] = [
  'name',
  'description',
  'note',
  'group',
  'groupName',
  'groupDescription',
  'option',
  'product',
  'message',
];

/** The header as the user has mapped it. */
export function mapped(header: string, map: ColumnMap): string {
  if (!map) return header;
  const wanted = folded(header);
  const title = Object.entries(map).find(([from]) => folded(from) === wanted)?.[1];
  if (title === undefined) return header;
  // "Aufschlag (CHF)=Price" keeps its currency.
  const currency = fieldNamed(title)?.field === 'price' ? currencyIn(header) : undefined;
  return currency ? `${title} (${currency})` : title || '#';
}

/** A sign, or a code in capitals, among the words of a header. */
export function currencyIn(header: string): string | undefined {
  const words = header.slice(0, 120).split(/[\s_()[\],/-]+/);
  return words.flatMap((word) =>
    /[a-z]{3}/i.test(word) && word !== word.toUpperCase() ? [] : (currencyNamed(word) ?? []),
  )[0];
}

/** As in "Price (EUR)", "Preis in €" and "USD price". */
function withCurrency(title: string): Meaning | undefined {
  const [, before = '', last = ''] =
    /^(.+?)(?:\s(?:in|en))?(?:[\s_([,/-]+|(?=\p{Sc}))([^\s_()[\],/-]+)[\s)\]]*$/isu.exec(title) ?? [];
  const [, first = '', after = ''] = /^(\S+)\s+(.+)$/s.exec(title) ?? [];
  const readings = [
    [before, last],
    [after, first],
    [title.slice(0, -3), title.slice(-3)],
  ] as const;
  for (const [name, sign] of readings) {
    const [naming, currency] = [fieldNamed(name), currencyNamed(sign)];
    if (naming && currency && OF_A_CURRENCY.includes(naming.field)) return { ...naming, currency };
  }
  const alone = /[a-z]/.test(title) ? undefined : currencyNamed(title);
  return alone === undefined ? undefined : { field: 'price', rank: 2, currency: alone };
}

export function meaningOf(written: string): Meaning | undefined {
  if (written.length > 160 || written.startsWith('#')) return undefined;
  const title = written.normalize('NFKC');
  const plain = fieldNamed(title);
  if (plain) return plain;
  const [, prefix = '', rest = ''] = /^([\p{L}\d][\p{L}\w-]{0,63})\s*:\s*(.+)$/su.exec(title) ?? [];
  const keyed = fieldNamed(prefix);
  // An export writes ids in the case that they have, so "Trim: Price" is a trim's, and "trim: Price" a product's.
  const inner = rest === '' || (keyed && /^(Property|Trim)$/.test(prefix)) ? undefined : meaningOf(rest);
  if (inner && OF_A_PRODUCT.includes(inner.field)) return { ...inner, product: prefix };
  if (keyed?.field === 'property' || keyed?.field === 'trim') return { ...keyed, key: rest };
  const [, name = '', language] = /^(.+)[([]\s*([a-z]{2,3}(?:-\w{2,8}){0,3})\s*[)\]]$/is.exec(title) ?? [];
  const naming = fieldNamed(name);
  return naming && TRANSLATED.includes(naming.field) ? { ...naming, language } : withCurrency(title);
}
