import type { Group, PriceList, Product } from '@configurator/contracts';
import { fail, type Place } from '../../parsing/faults.js';
import { nameParts } from '../../parsing/formats.js';
import { idFromName } from '../../parsing/ids.js';
import { Index } from '../../parsing/names.js';
import type { Context, Origins } from '../../parsing/reading.js';
import { groupOf } from '../../parsing/references.js';
import { currencyNamed } from '../cells/currencies.js';
import { expected } from '../cells/codecs.js';
import { readPrices } from '../cells/prices.js';
import { Row } from '../cells/row.js';
import type { Column } from '../layout/columns.js';
import type { Header } from '../layout/headers.js';
import { groupedBy } from './fields.js';
import { identify } from './texts.js';

/** What one column says in one currency. */
export interface ColumnPrices {
  readonly list: PriceList;
  readonly amounts: ReadonlyMap<Row, number | undefined>;
}

/** The products that a file speaks of. Each starts as it is stored. */
export class Products {
  readonly known: Index<Product>;
  private readonly open = new Map<string, Product>();
  private readonly stored: Map<string, Product>;
  private unnamedOne?: Product;

  constructor(
    stored: readonly Product[],
    private readonly origins: Origins,
    private readonly context: Context,
  ) {
    this.stored = new Map(stored.map((product) => [product.id, product]));
    this.known = Index.of(stored);
  }

  get all(): Product[] {
    return [...this.open.values()];
  }

  isStored({ id }: Product): boolean {
    return this.stored.has(id);
  }

  withId(id: string, place: Place, name = id): Product {
    const opened = this.open.get(id);
    if (opened) return opened;
    const product = structuredClone(this.stored.get(id)) ?? { id, name, offers: [] };
    if (!this.stored.has(id)) this.known.add(product, product);
    this.open.set(id, product);
    return this.origins.note(product, () => place);
  }

  /** The one that a header or a title names, by its id or name. */
  called(text: string, place: Place): Product {
    const exact = this.open.has(text) || this.stored.has(text);
    const { id = text } = exact ? {} : (identify(new Row([text], 0, place), { name: 0 }, this.known) ?? {});
    return this.withId(
      this.open.has(id) || this.stored.has(id) || !/^[\w-]+$/.test(text) ? id : text,
      place,
      text,
    );
  }

  /** The one in a row's column "Product" or "Product ID". */
  namedIn(row: Row, header: Header): Product | undefined {
    const identity = identify(
      row,
      { id: header.index('productId'), name: header.index('product') },
      this.known,
    );
    return (
      identity && this.withId(identity.id, row.place(header.index('productId', 'product')), identity.name)
    );
  }

  /** Of what names no product. */
  unnamed(place: Place): Product {
    const { product, remarks } = this.context;
    if (product !== undefined) return this.withId(product, place);
    if (this.unnamedOne) return this.unnamedOne;
    const [sole, second] = this.all;
    const question = { setting: 'product', choices: [...this.open.keys()] } as const;
    if (second)
      fail(
        place,
        `Say which product this is for, as in "${second.id}: Price (EUR)" or in a column "Product".`,
        question,
      );
    this.unnamedOne = sole ?? this.withId(idFromName(nameParts(place.file ?? '').stem).toLowerCase(), place);
    if (!sole)
      remarks.warn(
        place,
        `This goes to the product "${this.unnamedOne.id}", after the file's name, unless another is named.`,
        question,
      );
    return this.unnamedOne;
  }

  /** Of a block of inputs, surcharges or parts, where an empty cell means the product above. */
  rowsByProduct(header: Header, rows: readonly Row[]): Map<Product, Row[]> {
    let current: Product | undefined;
    return groupedBy(
      rows,
      (row) => (current = this.namedIn(row, header) ?? current ?? this.unnamed(row.place())),
    );
  }

  priceList(product: Product, currency: string, place: Place): PriceList {
    const list = product.prices?.find((each) => each.currency === currency) ?? { currency, base: 0 };
    if (!product.prices?.includes(list)) (product.prices ??= []).push(list);
    return this.origins.note(list, () => place);
  }

  /** Prices that name no currency are in the product's, if it has just one. */
  contextOf({ prices: [sole, second] = [] }: Product): Context {
    return { ...this.context, currency: this.context.currency ?? (second ? undefined : sole?.currency) };
  }

  pricesIn(
    product: Product,
    header: Header,
    column: Column,
    rows: readonly Row[],
    decimal = this.context.decimal,
  ): ColumnPrices[] {
    const [place, context] = [header.row.place(column.index), { ...this.contextOf(product), decimal }];
    const named = header.index('currency');
    const stated = (row: Row): string | undefined =>
      named === undefined || row.text(named) === ''
        ? undefined
        : (currencyNamed(row.text(named)) ?? expected('a currency such as EUR', row, named));
    return [...groupedBy(rows, stated)].flatMap(([currency, own]) => {
      const claims = [
        { place, currency: column.currency },
        { place: own[0]?.place(named) ?? place, currency },
      ] as const;
      const prices = readPrices(
        claims,
        own.map((row) => [row, column.index]),
        context,
      );
      if (!prices) return [];
      const amounts = new Map(own.map((row, at) => [row, prices.amounts[at]]));
      const isKnown = product.prices?.some((list) => list.currency === prices.currency) ?? false;
      const isUsed =
        isKnown || column.field === 'price' || prices.amounts.some((amount) => amount !== undefined);
      return isUsed ? { list: this.priceList(product, prices.currency, place), amounts } : [];
    });
  }

  /** Takes away what a stored product says of groups that are about to be deleted. */
  keepOnly(groups: readonly Group[]): void {
    const kept = new Set(groups.map(({ id }) => id));
    for (const product of this.open.values()) {
      product.offers = product.offers.filter(({ group }) => kept.has(group));
      for (const { options = {} } of product.prices ?? [])
        for (const reference of Object.keys(options))
          if (!kept.has(groupOf(reference))) Reflect.deleteProperty(options, reference);
    }
  }
}
