// Magento's product CSV. Bundles and configurable products name their parts by SKU, and each part has a row.
import Big from 'big.js';
import { fail, quoted } from '../../parsing/faults.js';
import { numberIn } from '../cells/figures.js';
import type { Row } from '../cells/row.js';
import type { Extra, Listing, Period } from './listing.js';
import { bundleChoices, customChoices, entriesIn } from './magento-choices.js';
import type { ShopSheet } from './shop-sheet.js';

const SALE_DATES = ['special_price_from_date', 'special_price_to_date'] as const;
const SLASHED = /^(\d\d?)\/(\d\d?)\/(\d\d|\d{4})\b/;

export function isMagento(sheet: ShopSheet): boolean {
  return (
    sheet.has('sku') &&
    (sheet.has('bundle_values|configurable_variations') ||
      (sheet.has('product_type') && sheet.has('attribute_set_code')))
  );
}

class MagentoReader {
  private readonly bySku = new Map<string, Row>();
  private readonly parts = new Set<Row>();
  /** How to reorder a date with slashes, if any date in the file shows which part is the day. */
  private readonly dateOrder?: string;

  constructor(private readonly sheet: ShopSheet) {
    for (const row of sheet.rows) {
      const sku = sheet.text(row, 'sku');
      if (sheet.text(row, 'store_view_code') !== '' || this.bySku.has(sku) || sku === '')
        sheet.omit('Further rows of a product, such as those for a store view, were left out', sku, row);
      else this.bySku.set(sku, row);
    }
    const dates = sheet.rows.flatMap((row) =>
      row.texts.map((text) => SLASHED.exec(text)).filter((date) => date !== null),
    );
    const [dayFirst, monthFirst] = [1, 2].map((part) => dates.some((date) => Number(date[part]) > 12));
    if (dayFirst !== monthFirst) this.dateOrder = dayFirst ? '$2-$1' : '$1-$2';
  }

  listings(): Listing[] {
    const { sheet } = this;
    const all = [...this.bySku].flatMap(
      ([sku, row]) => sheet.context.remarks.attempt(() => this.listingOf(sku, row)) ?? [],
    );
    return all.filter(
      ({ row }) => !/^not visible/i.test(sheet.text(row, 'visibility')) || !this.parts.has(row),
    );
  }

  private salePeriod(row: Row): Period {
    const { sheet, dateOrder } = this;
    const reordered = SALE_DATES.flatMap((name) => {
      const [column, year] = [sheet.column(name), SLASHED.exec(row.glance(sheet.column(name)))?.[3]];
      return column !== undefined && year && dateOrder
        ? [[column, row.glance(column).replace(SLASHED, `${year.padStart(4, '20')}-${dateOrder}`)] as const]
        : [];
    });
    return sheet.period(row.with(Object.fromEntries(reordered)), ...SALE_DATES);
  }

  private isOff(row: Row): boolean {
    return /^(0|2|no|disabled)$/i.test(this.sheet.text(row, 'product_online'));
  }

  private itemIn(row: Row): Extra | undefined {
    const { sheet } = this;
    const [amount, reduced] = [sheet.amount(row, 'price'), sheet.amount(row, 'special_price')];
    const [sku, stock] = [sheet.text(row, 'sku'), sheet.text(row, 'is_in_stock')];
    if (amount === undefined) return undefined;
    return {
      row,
      sku,
      amount,
      name: sheet.text(row, 'name') || sku,
      sale:
        reduced !== undefined && reduced < amount ? { amount: reduced, ...this.salePeriod(row) } : undefined,
      image: sheet.image(sheet.text(row, 'base_image'), row),
      inStock: stock === '' ? undefined : stock !== '0',
    };
  }

  private readonly partOf = (sku: string): Extra | undefined => {
    const row = this.bySku.get(sku);
    const item = row && this.itemIn(row);
    if (row) this.parts.add(row);
    return item && this.isOff(item.row) ? { ...item, inStock: false } : item;
  };

  private configurable(row: Row): Pick<Listing, 'axes' | 'variants'> {
    const { sheet } = this;
    const entries = entriesIn(sheet.text(row, 'configurable_variations'));
    const labels = new Map(
      entriesIn(sheet.text(row, 'configurable_variation_labels')).flatMap((entry) => [...entry]),
    );
    const codes = [...new Set(entries.flatMap((entry) => [...entry.keys()]))].filter(
      (code) => !['sku', 'default', 'display'].includes(code),
    );
    const variants = entries.map((entry) => {
      const sku = entry.get('sku') ?? '';
      const part =
        this.partOf(sku) ??
        fail(
          row.place(sheet.column('configurable_variations')),
          `The variation ${quoted(sku)} is not in the file with a price. Export them together.`,
        );
      return { ...part, values: codes.map((code) => entry.get(code) ?? '') };
    });
    return { axes: codes.map((code) => ({ name: labels.get(code) ?? code })), variants };
  }

  /** A bundle's special price is the percentage that is left to pay. */
  private bundle(row: Row): Pick<Listing, 'axes' | 'variants' | 'choices' | 'discount'> {
    const { sheet } = this;
    const base =
      sheet.text(row, 'bundle_price_type') === 'fixed' ? (sheet.amount(row, 'price') ?? 0) : undefined;
    const special = sheet.column('special_price');
    const share = special === undefined ? undefined : numberIn(row, special, '.');
    return {
      axes: [],
      variants: [{ row, values: [], amount: base ?? 0 }],
      choices: bundleChoices(sheet, row, base, this.partOf),
      discount:
        share === undefined || share >= 100
          ? undefined
          : { percent: Big(share).minus(100).toNumber(), ...this.salePeriod(row) },
    };
  }

  private listingOf(key: string, row: Row): Listing | undefined {
    const { sheet } = this;
    const [type, name] = [sheet.text(row, 'product_type'), sheet.text(row, 'name') || key];
    if (type === 'grouped' || type === 'giftcard') {
      sheet.omit('Grouped products and gift cards were left out', name, row);
      return undefined;
    }
    const alone = (): Pick<Listing, 'axes' | 'variants'> => ({
      axes: [],
      variants: [this.itemIn(row) ?? []].flat().map((item) => ({ ...item, values: [], image: undefined })),
    });
    const isBundle = type === 'bundle' || sheet.text(row, 'bundle_values') !== '';
    const body: Pick<Listing, 'axes' | 'variants' | 'choices'> = isBundle
      ? this.bundle(row)
      : sheet.text(row, 'configurable_variations') === ''
        ? alone()
        : this.configurable(row);
    return {
      ...body,
      row,
      key,
      name,
      choices: [...(body.choices ?? []), ...customChoices(sheet, row, body.variants[0]?.amount ?? 0)],
      description: sheet.prose(
        `${sheet.text(row, 'short_description')}\n${sheet.text(row, 'description')}`,
        name,
        row,
      ),
      image: sheet.image(sheet.text(row, 'base_image'), row),
      isDraft: sheet.has('product_online') ? this.isOff(row) : undefined,
    };
  }
}

export function readMagento(sheet: ShopSheet): Listing[] {
  return new MagentoReader(sheet).listings();
}
