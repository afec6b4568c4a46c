import type { CatalogFile } from '@configurator/contracts';
import { fail, listed } from '../../parsing/faults.js';
import { idMaker } from '../../parsing/ids.js';
import type { Context, Origins } from '../../parsing/reading.js';
import { WHICH_CURRENCY } from '../cells/prices.js';
import type { Row, Sheet } from '../cells/row.js';
import { Conversion } from './conversion.js';
import type { Listing } from './listing.js';
import { isMagento, readMagento } from './magento.js';
import { defined, groupOver, productOver } from './over-stored.js';
import { Omissions, ShopSheet } from './shop-sheet.js';
import { isShopify, readShopify } from './shopify.js';
import { isWooCommerce, readWooCommerce } from './woocommerce.js';

const SHOPS = [
  { name: 'Shopify', recognises: isShopify, read: readShopify },
  { name: 'WooCommerce', recognises: isWooCommerce, read: readWooCommerce },
  { name: 'Magento', recognises: isMagento, read: readMagento },
];

export interface ShopExport {
  readonly shop: (typeof SHOPS)[number];
  readonly sheet: Sheet;
  readonly header: Row;
}

export function shopExportIn(sheet: Sheet, context: Context): ShopExport | undefined {
  for (const header of sheet.rows.slice(0, 10).filter(({ filled }) => filled.length > 2)) {
    const columns = new ShopSheet({ ...sheet, rows: [] }, header, context, new Omissions());
    const shop = columns.has('Group|Group ID')
      ? undefined
      : SHOPS.find(({ recognises }) => recognises(columns));
    if (shop) return { shop, sheet, header };
  }
  return undefined;
}

function listingsIn({ shop, sheet, header }: ShopExport, context: Context, omissions: Omissions): Listing[] {
  const above = sheet.rows.filter(({ number }) => number < header.number).flatMap(({ texts }) => texts);
  if (above.length > 0)
    context.remarks.warn(sheet.place, `What stands above the header was skipped: ${listed(above)}.`);
  const columns = new ShopSheet(sheet, header, context, omissions);
  const listings = shop.read(columns);
  context.remarks.stopIfAny();
  columns.finish(shop.name);
  return listings.filter(({ variants, name, row }) => {
    if (variants.length === 0)
      omissions.add('Products with nothing to sell at a price were left out', name, row.place());
    return variants.length > 0;
  });
}

/** No export names its currency, so it is the one that is given, or the only one in service. */
export async function readShopExports(
  exports: readonly ShopExport[],
  origins: Origins,
  context: Context,
): Promise<Omit<CatalogFile, 'format'>> {
  const { remarks } = context;
  const stored = { ...(await context.stored?.options()), ...(await context.stored?.products()) };
  const [sole, other] = new Set(
    stored.products?.flatMap(({ prices = [] }) => prices.map(({ currency }) => currency)),
  );
  const { shop, header } = exports[0] as ShopExport;
  const currency =
    context.currency ??
    (other ? undefined : sole) ??
    fail(header.place(), `An export of ${shop.name} does not say its currency.`, WHICH_CURRENCY);
  if (!context.currency)
    remarks.warn(
      header.place(),
      `The prices were taken to be in ${currency}, as all stored ones are.`,
      WHICH_CURRENCY,
    );
  const omissions = new Omissions();
  const listings = exports.flatMap((each) => listingsIn(each, { ...context, currency }, omissions));
  if (context.product && listings.length > 1)
    remarks.warn(
      header.place(),
      `The file has several products, so each keeps its own id, and not "${context.product}".`,
    );

  const byId = <Item extends { id: string }>(items: readonly Item[] = []): Map<string, Item> =>
    new Map(items.map((item) => [item.id, item]));
  const [storedGroups, storedProducts] = [byId(stored.groups), byId(stored.products)];
  const storedVariants = new Map(
    stored.variants?.map((variant) => [`${variant.product} ${variant.id}`, variant]),
  );
  const [productId, groupId, takenSkus] = [idMaker(), idMaker(), new Set<string>()];
  const catalog: Required<Pick<CatalogFile, 'groups' | 'products' | 'variants'>> = {
    groups: [],
    products: [],
    variants: [],
  };
  for (const listing of listings) {
    const id = (listings.length === 1 ? context.product : undefined) ?? productId(listing.key);
    const conversion = remarks.attempt(() => new Conversion(id, listing, groupId, takenSkus, omissions));
    if (!conversion) continue;
    const placed = <Part extends object>(part: Part): Part => origins.note(part, () => listing.row.place());
    const isSoldOut = listing.axes.length === 0 && listing.variants[0]?.inStock === false;
    if (isSoldOut)
      omissions.add(
        'Only options have stock, so these sold-out products are drafts',
        listing.name,
        listing.row.place(),
      );
    catalog.groups.push(
      ...conversion.groups.map((group) => placed(groupOver(storedGroups.get(group.id), group))),
    );
    catalog.products.push(
      placed(productOver(storedProducts.get(id), currency, conversion, isSoldOut || listing.isDraft)),
    );
    for (const { broken, ...variant } of conversion.variants)
      catalog.variants.push(
        placed(defined({ ...storedVariants.get(`${id} ${variant.id}`), ...defined(variant), broken })),
      );
  }
  remarks.stopIfAny();
  omissions.report(context);
  if (listings.length === 0) fail(header.place(), `This export of ${shop.name} has no product with a price.`);
  return catalog;
}
