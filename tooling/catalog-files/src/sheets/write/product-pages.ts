import type { Input, PriceList, Product } from '@configurator/contracts';
import { FLAG, NUMBER, type PageCell } from '../cells/codecs.js';
import {
  INPUT_CELLS,
  NUMBER_INPUT_CELLS,
  PART_CELLS,
  PRICE_LIST_CELLS,
  PRODUCT_CELLS,
  SURCHARGE_CELLS,
  type Surcharge,
} from '../layout/cell-tables.js';
import { decodeTerm } from '@configurator/contracts';
import { termText } from '../../formulas/term-text.js';
import {
  blockOf,
  cellColumns,
  column,
  type PageColumn,
  priceCell,
  rare,
  type Rows,
  translationColumns,
} from './columns.js';

interface Owned<Item> {
  readonly product: Product;
  readonly item: Item;
}

const OWNER = column<Owned<unknown>>('productId', ({ product }) => product.id);

function owned<Item>(
  products: readonly Product[],
  itemsOf: (product: Product) => readonly Item[] | undefined,
): Owned<Item>[] {
  return products.flatMap((product) => (itemsOf(product) ?? []).map((item) => ({ product, item })));
}

function currenciesOf(products: readonly Product[]): string[] {
  return [...new Set(products.flatMap(({ prices = [] }) => prices.map(({ currency }) => currency)))];
}

function listIn({ prices }: Product, currency: string): PriceList | undefined {
  return prices?.find((list) => list.currency === currency);
}

export function productRows(products: readonly Product[]): Rows {
  const currencies = currenciesOf(products);
  return blockOf<Product>(products, [
    column('productId', ({ id }) => id),
    column('product', ({ name }) => name),
    ...currencies.map((currency) =>
      column<Product>(
        'basePrice',
        (product) => priceCell(listIn(product, currency)?.base, currency),
        currency,
      ),
    ),
    ...currencies.flatMap((currency) =>
      cellColumns(PRICE_LIST_CELLS, (product: Product) => listIn(product, currency), currency),
    ),
    column('description', ({ description }) => description),
    ...cellColumns(PRODUCT_CELLS, (product: Product) => product),
    ...translationColumns(products, (product) => product, { name: 'product', description: 'description' }),
  ]);
}

function defaultCell({ default: value }: Input): PageCell | undefined {
  if (typeof value === 'number') return NUMBER.write(value);
  return Array.isArray(value) ? value.join(' | ') : value;
}

export function inputRows(products: readonly Product[]): Rows {
  type Line = Owned<Input>;
  const lines = owned(products, ({ inputs }) => inputs);
  const priceColumns = (currency: string): PageColumn<Line>[] => {
    const priceOf = ({ product, item }: Line, part: 'amount' | 'perUnit'): PageCell =>
      priceCell(listIn(product, currency)?.inputs?.[item.id]?.[part], currency);
    return [
      rare('price', (line) => priceOf(line, 'amount'), currency),
      rare('unitPrice', (line) => priceOf(line, 'perUnit'), currency),
    ];
  };
  return blockOf<Line>(lines, [
    OWNER,
    column('input', ({ item }) => item.id),
    column('name', ({ item }) => item.name),
    column('kind', ({ item }) => item.kind),
    ...cellColumns(NUMBER_INPUT_CELLS, ({ item }: Line) => {
      if (item.kind === 'text') return { min: item.minLength, max: item.maxLength };
      return item.kind === 'number' ? item : undefined;
    }),
    rare('values', ({ item }) =>
      item.kind === 'list' ? item.values.map(({ id, name }) => `${id}: ${name}`).join(' | ') : undefined,
    ),
    ...cellColumns({ multiple: FLAG }, ({ item }: Line) => (item.kind === 'list' ? item : undefined)),
    ...cellColumns(INPUT_CELLS, ({ item }: Line) => item),
    rare('default', ({ item }) => defaultCell(item)),
    ...currenciesOf(products).flatMap(priceColumns),
    rare('description', ({ item }) => item.description),
    ...translationColumns(lines, ({ item }) => item, { name: 'name', description: 'description' }),
  ]);
}

type SurchargeLine = Owned<Surcharge & { readonly currency: string }>;

function surchargeLines(products: readonly Product[]): SurchargeLine[] {
  return owned(products, ({ prices }) =>
    prices?.flatMap(({ currency, surcharges = [] }) =>
      surcharges.map((surcharge) => ({ ...surcharge, currency })),
    ),
  );
}

export function surchargeRows(products: readonly Product[]): Rows {
  const lines = surchargeLines(products);
  return blockOf<SurchargeLine>(lines, [
    OWNER,
    column('surcharge', ({ item }) => item.id),
    column('currency', ({ item }) => item.currency),
    column('price', ({ item }) => priceCell(item.amount, item.currency)),
    ...cellColumns(SURCHARGE_CELLS, ({ item }: SurchargeLine): Surcharge => item),
    ...translationColumns(lines, ({ item }) => item, { name: 'name' }),
  ]);
}

export function gridRows(products: readonly Product[]): Rows {
  const rows = surchargeLines(products).flatMap(({ product, item: { id, currency, grid } }): Rows => {
    if (!grid) return [];
    const [down = [], across] = grid.upTo;
    const corner = grid.by.map((term) => termText(decodeTerm(term))).join(' \\ ');
    const body = down.map((bound, at) => [
      NUMBER.write(bound),
      ...[grid.amounts[at] ?? []].flat().map((amount) => priceCell(amount, currency)),
    ]);
    return [
      [],
      [`Grid: ${product.id}: ${id} (${currency})`],
      [corner, ...(across?.map((bound) => NUMBER.write(bound)) ?? ['Price'])],
      ...body,
    ];
  });
  return rows.slice(1);
}

export function partRows(products: readonly Product[]): Rows {
  const lines = owned(products, ({ parts }) => parts);
  return blockOf<(typeof lines)[number]>(lines, [
    OWNER,
    column('part', ({ item }) => item.sku),
    ...cellColumns(PART_CELLS, ({ item }: (typeof lines)[number]) => item),
  ]);
}
