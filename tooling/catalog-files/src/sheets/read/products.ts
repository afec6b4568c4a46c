import type { CatalogFile, Group, Offer, PriceList, Product } from '@configurator/contracts';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import type { Context, Origins } from '../../parsing/reading.js';
import { groupOf, optionReference } from '../../parsing/references.js';
import type { Block } from '../layout/blocks.js';
import type { Column, Header } from '../layout/headers.js';
import { readPrices } from '../cells/money.js';
import { Index } from '../../parsing/names.js';
import type { Entry } from './groups.js';
import type { Row } from '../cells/row.js';
import { assign, identify, namingOf, readTexts, textColumns } from './texts.js';

function byKey<Key>(entries: readonly Entry[], keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const lists = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const list = lists.get(keyOf(entry)) ?? [];
    lists.set(keyOf(entry), list);
    list.push(entry);
  }
  return lists;
}

function sameMembers(some: readonly string[], others: readonly string[] = []): boolean {
  const members = new Set(others);
  return some.length === others.length && some.every((each) => members.has(each));
}

/** Builds products from their own rows, and from the columns Price, Offered and Default beside the options. */
export class ProductReader {
  private readonly open = new Map<string, Product>();
  private readonly stored: Map<string, Product>;
  private readonly storedGroups: Set<string>;
  private readonly priced = new Map<Column, PriceList>();

  constructor(
    { products = [], groups = [] }: Pick<CatalogFile, 'products' | 'groups'>,
    private readonly origins: Origins,
    private readonly context: Context,
  ) {
    this.stored = new Map(products.map((product) => [product.id, product]));
    this.storedGroups = new Set(groups.map(({ id }) => id));
  }

  get products(): Product[] {
    return [...this.open.values()];
  }

  readBlock({ header, rows }: Block): void {
    const naming = namingOf(header, ['productId', 'id'], 'product', 'name');
    const texts = textColumns(header, { name: ['name', 'product'], description: ['description'] });
    const known = Index.of([...this.stored.values()]);
    const products = new Map<Row, Product>();
    for (const row of rows)
      this.context.remarks.attempt(() => {
        const place = row.place(naming.id ?? naming.name);
        const { id, name } =
          identify(row, naming, known) ?? fail(place, "This row lacks the product's name.");
        if (this.open.has(id)) fail(place, `The product "${id}" has a row already.`);
        const product = Object.assign(this.product(id, place), { name });
        readTexts(product, row, texts);
        products.set(row, product);
      });
    for (const column of header.all('basePrice')) {
      const prices = this.context.remarks.attempt(() => readPrices(header.row, column, rows, this.context));
      for (const [row, product] of products) {
        const base = prices?.amounts.get(row);
        if (prices && base !== undefined)
          this.priceList(product, prices.currency, row.place(column.index)).base = base;
      }
    }
  }

  /** `unnamed` gives the product of the columns that name none. */
  readColumns(entries: readonly Entry[], unnamed: (place: Place) => string): void {
    for (const [header, rows] of byKey(entries, (entry) => entry.header)) {
      const columns = new Map<Product, Column[]>();
      if (this.context.product) this.product(this.context.product, header.row.place());
      for (const column of header.all('price', 'offered', 'default')) {
        if (!column.product && this.open.size === 0 && rows.every(({ row }) => !row.glance(column.index)))
          continue;
        const place = header.row.place(column.index);
        const product = this.product(column.product ?? unnamed(place), place);
        columns.set(product, [...(columns.get(product) ?? []), column]);
      }
      const groups = byKey(rows, (entry) => entry.group);
      for (const product of this.open.values()) {
        const own = columns.get(product) ?? [];
        // Among several products, a row alone says nothing of what one offers.
        if (own.length > 0 || this.open.size === 1) this.readOffers(product, groups, own);
        for (const column of own.filter(({ field }) => field === 'price'))
          this.context.remarks.attempt(() => this.readPriceColumn(product, header, column, rows));
      }
    }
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

  private product(id: string, place: Place): Product {
    const product = this.open.get(id) ?? structuredClone(this.stored.get(id)) ?? { id, name: id, offers: [] };
    if (!this.open.has(id))
      this.open.set(
        id,
        this.origins.note(product, () => place),
      );
    return product;
  }

  private priceList(product: Product, currency: string, place: Place): PriceList {
    const list = product.prices?.find((each) => each.currency === currency) ?? { currency, base: 0 };
    if (!product.prices?.includes(list)) (product.prices ??= []).push(list);
    return this.origins.note(list, () => place);
  }

  private readOffers(product: Product, groups: Map<Group, Entry[]>, columns: readonly Column[]): void {
    const [offered, preset] = ['offered', 'default'].map((name) =>
      columns.find(({ field }) => field === name),
    );
    const offers = new Map(product.offers.map((offer) => [offer.group, offer]));
    for (const [group, entries] of groups) {
      const isMentioned = entries.some(({ row }) => columns.some(({ index }) => row.glance(index) !== ''));
      const wasLeftOut =
        this.stored.has(product.id) && this.storedGroups.has(group.id) && !offers.has(group.id);
      if (wasLeftOut && !isMentioned) continue;
      const ticked = ({ index }: Column): string[] =>
        entries
          .filter(({ row }) => this.context.remarks.attempt(() => row.flag(index)))
          .map(({ option }) => option.id);
      const offer: Offer = offers.get(group.id) ?? { group: group.id };
      const options = offered && ticked(offered);
      if (options && !sameMembers(options, offer.options))
        assign(offer, 'options', options.length < group.options.length ? options : undefined);
      if (preset && !sameMembers(ticked(preset), offer.default)) assign(offer, 'default', ticked(preset));
      const place = entries[0]?.row.place((preset ?? offered)?.index) ?? {};
      if (options?.length === 0) offers.delete(group.id);
      else
        offers.set(
          group.id,
          this.origins.note(offer, () => place),
        );
    }
    product.offers = [...offers.values()];
  }

  private readPriceColumn(product: Product, header: Header, column: Column, entries: readonly Entry[]): void {
    const [sole, second] = product.prices ?? [];
    const context = {
      ...this.context,
      currency: this.context.currency ?? (second ? undefined : sole?.currency),
    };
    const prices = readPrices(
      header.row,
      column,
      entries.map(({ row }) => row),
      context,
    );
    if (!prices) return;
    const place = header.row.place(column.index);
    const list = this.priceList(product, prices.currency, place);
    const groups = new Set(entries.map(({ group }) => group.id));
    const options = Object.fromEntries(
      Object.entries(list.options ?? {}).filter(([reference]) => !groups.has(groupOf(reference))),
    );
    const rows = new Map<string | undefined, Row>();
    for (const { row, group, option } of entries) {
      const [reference, amount] = [optionReference(group.id, option.id), prices.amounts.get(row)];
      if (amount !== undefined) options[reference] = amount;
      rows.set(reference, row);
    }
    const twin = header.all('price').find((other) => other !== column && this.priced.get(other) === list);
    if (twin)
      fail(place, `${quoted(header.row.glance(twin.index))} has the prices in ${list.currency} already.`);
    this.priced.set(column, list);
    assign(
      list,
      'options',
      this.origins.note(options, (reference) => rows.get(reference)?.place(column.index) ?? place),
    );
  }
}
