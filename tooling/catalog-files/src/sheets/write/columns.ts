import { minorDigits } from '@configurator/shared-kernel';
import type { Codec, PageCell } from '../cells/codecs.js';
import { priceText } from '../cells/money.js';
import type { Cells } from '../layout/cell-tables.js';
import { type Field, titleOf } from '../layout/column-names.js';
import type { Texts, WithTexts } from '../read/texts.js';

export type Rows = readonly (readonly PageCell[])[];

export interface PageColumn<Item> {
  readonly title: string;
  readonly cell: (item: Item) => PageCell | undefined;
  /** It is left out while all its cells are empty. */
  readonly isRare?: boolean;
}

export function column<Item>(
  field: Field,
  cell: PageColumn<Item>['cell'],
  qualifier?: string,
): PageColumn<Item> {
  return { title: qualifier ? `${titleOf(field)} (${qualifier})` : titleOf(field), cell };
}

export function rare<Item>(...parts: Parameters<typeof column<Item>>): PageColumn<Item> {
  return { ...column(...parts), isRare: true };
}

/** A column for each field in a table of cells. */
export function cellColumns<Item, Part>(
  cells: Cells<Part>,
  partOf: (item: Item) => Part | undefined,
  qualifier?: string,
): PageColumn<Item>[] {
  return (Object.entries(cells) as [Field & keyof Part, Codec<unknown>][]).map(([field, codec]) =>
    rare<Item>(
      field,
      (item) => {
        const value = partOf(item)?.[field];
        return value === undefined ? undefined : codec.write(value);
      },
      qualifier,
    ),
  );
}

export function translationColumns<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => WithTexts | undefined,
  fields: Partial<Record<keyof Texts, Field>>,
): PageColumn<Item>[] {
  const languages = new Set(items.flatMap((item) => Object.keys(textsOf(item)?.translations ?? {})));
  return [...languages].flatMap((language) =>
    (Object.entries(fields) as [keyof Texts, Field][]).map(([key, field]) =>
      (key === 'note' ? rare<Item> : column<Item>)(
        field,
        (item) => textsOf(item)?.translations?.[language]?.[key],
        language,
      ),
    ),
  );
}

export function priceCell(amount: number | undefined, currency: string): PageCell {
  return amount === undefined ? '' : { figure: priceText(amount, minorDigits(currency)) };
}

/** A header, and a row for each item. */
export function blockOf<Item>(items: readonly Item[], all: readonly PageColumn<Item>[]): Rows {
  const columns = all.filter(({ cell, isRare }) => !isRare || items.some((item) => cell(item)));
  return [
    columns.map(({ title }) => title),
    ...items.map((item) => columns.map(({ cell }) => cell(item) ?? '')),
  ];
}
