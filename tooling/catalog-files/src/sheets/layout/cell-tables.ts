// The fields that simply have a column each. The readers and the writers both go by these tables.
import type { Input, Offer, Option, PriceList, Product } from '@configurator/contracts';
import { fail } from '../../parsing/faults.js';
import { anyOptionOf } from '../../parsing/references.js';
import { folded, unknownOption } from '../../parsing/names.js';
import {
  type Codec,
  expected,
  FLAG,
  FORMULA,
  instant,
  JSON_VALUE,
  NUMBER,
  numberAmid,
  oneOf,
  PERCENT,
  TERM,
  TEXT,
} from '../cells/codecs.js';
import { numberIn } from '../cells/figures.js';
import { flagOf } from '../cells/flags.js';
import type { Field } from './column-names.js';

export type Cells<Item> = { readonly [Key in keyof Item & Field]?: Codec<Exclude<Item[Key], undefined>> };

export type Surcharge = NonNullable<PriceList['surcharges']>[number];
export type Part = NonNullable<Product['parts']>[number];

const STOCK: Codec<boolean> = {
  ...FLAG,
  read(row, column) {
    const text = folded(row.text(column));
    if (/^(out of stock|sold out|ausverkauft|épuisé|rupture( de stock)?|agotado)$/.test(text)) return false;
    if (/^(in stock|auf lager|en stock)$/.test(text)) return true;
    return (
      flagOf(text) ??
      (numberIn(row, column, '.') ?? expected('yes, no or a number in stock', row, column)) > 0
    );
  },
};

/** The lines that a percentage is taken of. */
const LINES: Codec<string[]> = {
  read(row, column, { names }) {
    const place = row.place(column);
    const line = (text: string): string => {
      if (folded(text) === 'base') return 'base';
      const group = names.group(text.replace(/:\s*\*$/, ''), place);
      return group ? anyOptionOf(group.id) : (names.reference(text, place) ?? unknownOption(text, place));
    };
    const lines = row
      .text(column)
      .split(/[;|\n]/)
      .map((text) => text.trim())
      .filter(Boolean);
    return lines.length > 0
      ? lines.map(line)
      : fail(place, 'Expected base, groups or options, with ";" between them.');
  },
  write: (lines) => lines.join('; '),
};

const PERIOD = { from: instant('from'), until: instant('until') };

export const OPTION_CELLS: Cells<Option> = { sku: TEXT, image: TEXT, swatch: TEXT, metadata: JSON_VALUE };

export const AVAILABILITY_CELLS: Cells<Partial<NonNullable<Option['availability']>>> = {
  inStock: STOCK,
  leadTimeDays: numberAmid(/(days?|tage?|jours?|días?)$/i, 'a number of days'),
  ...PERIOD,
};

export const QUANTITY_CELLS: Cells<{ minQuantity?: number; maxQuantity?: number }> = {
  minQuantity: NUMBER,
  maxQuantity: NUMBER,
};

export const PRODUCT_CELLS: Cells<Product> = {
  status: oneOf('active', 'draft'),
  image: TEXT,
  metadata: JSON_VALUE,
};

export const PRICE_LIST_CELLS: Cells<PriceList> = {
  unpriced: oneOf('free', 'unavailable'),
  taxIncluded: FLAG,
  allowNegative: FLAG,
};

export const OFFER_CELLS: Cells<Offer> = { when: FORMULA };

export const INPUT_CELLS: Cells<Input> = { required: FLAG, when: FORMULA };

export const NUMBER_INPUT_CELLS: Cells<Partial<Extract<Input, { kind: 'number' }>>> = {
  min: NUMBER,
  max: NUMBER,
  step: NUMBER,
  unit: TEXT,
};

export const SURCHARGE_CELLS: Cells<Surcharge> = {
  name: TEXT,
  when: FORMULA,
  per: TERM,
  percent: PERCENT,
  of: LINES,
  ...PERIOD,
};

export const PART_CELLS: Cells<Part> = { name: TEXT, when: FORMULA, quantity: TERM };
