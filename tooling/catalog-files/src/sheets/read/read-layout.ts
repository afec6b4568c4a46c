import type { CatalogFile, Group, Rule } from '@configurator/contracts';
import { Names } from '../../parsing/names.js';
import type { Context, Origins } from '../../parsing/reading.js';
import type { TableBlock } from '../layout/blocks.js';
import type { Layout } from '../layout/layout.js';
import { type Fit, rulesOf } from './grids.js';
import { GroupReader } from './groups.js';
import { guessBounds, guideFits, readGuideOptions } from './guides.js';
import { readInputs } from './inputs.js';
import { linesByProduct } from './lines.js';
import { readOffers } from './offers.js';
import { readOptionCells } from './options.js';
import { readParts } from './parts.js';
import { readPriceGrid } from './price-grids.js';
import { readProductRows } from './product-rows.js';
import { Products } from './products.js';
import type { Reader } from './reader.js';
import { RuleReader } from './rules.js';
import { applyGuide } from './standards.js';
import { SurchargeReader } from './surcharges.js';
import { readTable } from './tables.js';

function speaksOfProducts(layout: Layout, { product }: Context): boolean {
  const hasColumns = [...layout.of('options'), ...layout.of('rules')].some(
    ({ header }) =>
      header.all('price', 'offered', 'default', 'when', 'product', 'productId', 'trim').length > 0,
  );
  const hasBlocks = (['products', 'inputs', 'surcharges', 'parts'] as const).some(
    (kind) => layout.of(kind).length > 0,
  );
  const hasFigures = ({ title, rows }: TableBlock): boolean =>
    title?.product !== undefined ||
    title?.kind === 'grid' ||
    rows
      .slice(1)
      .some(({ texts }) => texts.slice(1).some((text) => /^\D{0,3}\d{2}[\d.,]*\D{0,4}$/.test(text)));
  return product !== undefined || hasColumns || hasBlocks || layout.tables.some(hasFigures);
}

function readGroups(
  layout: Layout,
  stored: readonly Group[],
  origins: Origins,
  { remarks }: Context,
): GroupReader {
  const groups = new GroupReader(stored, origins, remarks);
  for (const block of layout.of('options')) if (!block.header.isGuide) groups.readBlock(block);
  for (const block of layout.of('options')) if (block.header.isGuide) readGuideOptions(block, groups, stored);
  remarks.stopIfAny();
  groups.dropEmpty();
  return groups;
}

/** Gives the cells of each grid, as an order guide has more to say than its rules. */
function readTables(
  layout: Layout,
  groups: GroupReader,
  stored: ReadonlySet<string>,
  rules: RuleReader,
  reader: Reader,
): Fit[][] {
  const { remarks, products, names } = reader;
  const grids: Fit[][] = [];
  for (const block of layout.of('options').filter(({ header }) => header.isGuide))
    remarks.attempt(() => {
      const fits = guideFits(block, groups.entries, groups.groups, reader);
      const listed = new Set(
        groups.entries.filter(({ header }) => !header.isGuide).map(({ group }) => group),
      );
      const unbounded = groups.groups.filter(
        (group) => !stored.has(group.id) && !listed.has(group) && !groups.cellsOf(group)?.statesBounds,
      );
      guessBounds(unbounded, fits, reader);
      rules.addTable(undefined, 'trims', rulesOf(fits, names, true), block.header.row.place());
      grids.push(fits);
    });
  const unread: TableBlock[] = [];
  for (const block of layout.tables.filter(({ title }) => title?.kind !== 'grid'))
    remarks.attempt(() => {
      const { title, sheet } = block;
      const table = readTable(block, reader);
      if (!table) return unread.push(block);
      const place = title?.row.place() ?? sheet.place;
      const owner = title?.product === undefined ? undefined : products.called(title.product, place);
      rules.addTable(owner, title?.name ?? sheet.name.toLowerCase(), table.bodies, place);
      return grids.push([...table.fits]);
    });
  layout.reviewUnread(unread);
  return grids;
}

function readSurcharges(layout: Layout, reader: Reader): void {
  const grids = layout.tables.flatMap((block) => {
    const { title } = block;
    return (
      (title?.kind === 'grid'
        ? reader.remarks.attempt(() => readPriceGrid(block, title, reader))
        : undefined) ?? []
    );
  });
  reader.remarks.stopIfAny();
  const surcharges = new SurchargeReader(grids, reader);
  for (const block of layout.of('surcharges')) surcharges.readBlock(block);
  surcharges.finish();
}

/** Each step needs what those before it have read: names, then products and inputs, then what refers to them. */
export async function readLayout(
  layout: Layout,
  origins: Origins,
  context: Context,
): Promise<Omit<CatalogFile, 'format'>> {
  const { remarks } = context;
  const { groups: storedGroups = [], rules: storedRules = [] } = (await context.stored?.options()) ?? {};
  const storedProducts = speaksOfProducts(layout, context)
    ? (await context.stored?.products())?.products
    : [];
  const groupReader = readGroups(layout, storedGroups, origins, context);
  const { groups, entries } = groupReader;
  const own = new Set(groups.map(({ id }) => id));
  const dropsOthers = context.prune === true && groups.length > 0;
  const names = new Names([...groups, ...(dropsOthers ? [] : storedGroups.filter(({ id }) => !own.has(id)))]);
  const products = new Products(storedProducts ?? [], origins, context);
  const reader: Reader = { ...context, names, origins, products };
  for (const group of groups) remarks.attempt(() => groupReader.cellsOf(group)?.apply(reader));
  readOptionCells(entries, reader, remarks);

  const listSettings = layout.of('products').map((block) => readProductRows(block, reader));
  const inputPrices = layout.of('inputs').map((block) => readInputs(block, reader));
  if (storedProducts?.some(({ id }) => id === context.product)) products.unnamed({});
  const ruleReader = new RuleReader(storedRules, reader);
  for (const block of layout.of('rules')) ruleReader.readBlock(block);
  const storedIds = new Set(storedGroups.map(({ id }) => id));
  const grids = readTables(layout, groupReader, storedIds, ruleReader, reader);

  remarks.attempt(() => {
    const [row] = grids.flat().find(({ isPrice }) => isPrice)?.cell ?? [];
    if (row && products.all.length === 0) products.unnamed(row.place());
    readOffers(linesByProduct(entries, reader), storedIds, reader);
  });
  remarks.stopIfAny();
  for (const fits of grids) remarks.attempt(() => applyGuide(fits, reader));
  for (const read of inputPrices) read();
  readSurcharges(layout, reader);
  for (const read of listSettings) read();
  for (const block of layout.of('parts')) readParts(block, reader);
  if (dropsOthers) products.keepOnly(groups);
  const rules: Rule[] = ruleReader.finish();
  remarks.stopIfAny();
  if (groups.length + rules.length + products.all.length === 0)
    remarks.warn({}, 'The file has headers, and no rows below them.');
  else if (context.product !== undefined && products.all.every(({ id }) => id !== context.product))
    remarks.warn({}, `Nothing went to "${context.product}", as the file names its own products.`);
  return { groups, rules, products: products.all };
}
