import type { PriceList, Product } from '@configurator/contracts';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import { idOf } from '../../parsing/ids.js';
import { currencyNamed } from '../cells/currencies.js';
import { WHICH_CURRENCY } from '../cells/prices.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { type Surcharge, SURCHARGE_CELLS } from '../layout/cell-tables.js';
import type { Header } from '../layout/headers.js';
import { merged, readCells } from './fields.js';
import type { PriceGrid } from './price-grids.js';
import { type Reader, scopeOf } from './reader.js';
import { readTexts, textColumns } from './texts.js';

const FORMS = { amount: ['amount', 'per'], percent: ['percent', 'of'], grid: ['grid'] } as const;

/** A surcharge's row gives an amount or a percentage, or by its name the grid that stands elsewhere. */
export class SurchargeReader {
  private readonly read = new Map<PriceList, Map<string, Surcharge>>();
  private readonly unclaimed: Set<PriceGrid>;

  constructor(
    grids: readonly PriceGrid[],
    private readonly reader: Reader,
  ) {
    this.unclaimed = new Set(grids);
  }

  readBlock({ header, rows }: Block): void {
    const { products, remarks } = this.reader;
    for (const [product, own] of products.rowsByProduct(header, rows)) {
      const prices = header.all('price').flatMap((column) => {
        const priced = own.filter((row) => row.glance(column.index) !== '');
        return remarks.attempt(() => products.pricesIn(product, header, column, priced)) ?? [];
      });
      remarks.stopIfAny();
      for (const row of own) {
        const amounts = prices.flatMap(({ list, amounts }) =>
          amounts.get(row) === undefined ? [] : [[list, { amount: amounts.get(row) }] as const],
        );
        remarks.attempt(() => this.readRow(product, header, row, new Map(amounts)));
      }
    }
  }

  finish(): void {
    for (const { list, name, title, grid } of this.unclaimed)
      this.reader.remarks.attempt(() => this.settle(this.open(list, name, title.row.place()), { grid }));
    for (const [list, surcharges] of this.read)
      list.surcharges = merged(list.surcharges, [...surcharges.values()], this.reader.prune);
  }

  private readRow(
    product: Product,
    header: Header,
    row: Row,
    charges: Map<PriceList, Partial<Surcharge>>,
  ): void {
    const place = row.place(header.index('surcharge'));
    const name = row.text(header.index('surcharge')) || fail(place, "This row lacks the surcharge's name.");
    const currency = currencyNamed(row.text(header.index('currency')));
    for (const each of this.unclaimed) {
      if (
        each.product !== product ||
        idOf(each.name) !== idOf(name) ||
        (currency && currency !== each.list.currency)
      )
        continue;
      if (charges.has(each.list))
        fail(place, `${quoted(name)} has two prices in ${each.list.currency}. Keep one grid, or one amount.`);
      charges.set(each.list, { grid: each.grid });
      this.unclaimed.delete(each);
    }
    const hasPercent = row.glance(header.index('percent')) !== '';
    if (hasPercent && charges.size > 0) fail(place, `${quoted(name)} has both a price and a percentage.`);
    for (const list of charges.size > 0 ? charges.keys() : this.listsOf(product, currency, place)) {
      const surcharge = readCells(
        this.open(list, name, place),
        row,
        header.columns,
        SURCHARGE_CELLS,
        scopeOf(this.reader, product),
      );
      if (idOf(name) !== name) surcharge.name ??= name;
      readTexts(surcharge, row, textColumns(header, { name: ['name'] }));
      this.settle(
        surcharge,
        charges.get(list) ?? (hasPercent ? { percent: surcharge.percent } : {}),
        (field) => row.glance(header.index(field)) !== '',
      );
      if (Object.keys(FORMS).every((form) => !(form in surcharge)))
        fail(place, `This surcharge has no price and no percentage, and no grid is titled "Grid: ${name}".`);
    }
  }

  private listsOf(product: Product, currency: string | undefined, place: Place): PriceList[] {
    const named = currency ?? (product.prices ? undefined : this.reader.currency);
    if (named) return [this.reader.products.priceList(product, named, place)];
    return product.prices ?? fail(place, 'The currency of this surcharge is not clear.', WHICH_CURRENCY);
  }

  private open(list: PriceList, name: string, place: Place): Surcharge {
    const surcharges = this.read.get(list) ?? new Map<string, Surcharge>();
    const stored =
      list.surcharges?.find(({ id }) => id === name) ?? list.surcharges?.find(({ id }) => id === idOf(name));
    const surcharge = { ...stored, id: stored?.id ?? idOf(name) };
    if (surcharges.has(surcharge.id))
      fail(place, `There is a surcharge ${quoted(name)} in ${list.currency} already.`);
    this.read.set(list, surcharges.set(surcharge.id, surcharge));
    return this.reader.origins.note(surcharge, () => place);
  }

  /** A new form of charging takes the place of the stored one. What the row itself says stays, to be refused. */
  private settle(
    surcharge: Surcharge,
    charge: Partial<Surcharge>,
    isStated?: (field: 'per' | 'of') => boolean,
  ): void {
    const others = Object.entries(FORMS).flatMap(([form, fields]) => (form in charge ? [] : fields));
    for (const field of Object.keys(charge).length > 0 ? others : [])
      if (!((field === 'per' || field === 'of') && isStated?.(field)))
        Reflect.deleteProperty(surcharge, field);
    Object.assign(surcharge, charge);
  }
}
