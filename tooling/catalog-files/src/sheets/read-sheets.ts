import { nameParts } from '../parsing/formats.js';
import { idFromName } from '../parsing/ids.js';
import { fail, FileError, type Place } from '../parsing/faults.js';
import { type Context, Origins, type Reading } from '../parsing/reading.js';
import { type Block, blocksOf, type TableBlock } from './layout/blocks.js';
import type { BlockKind } from './layout/headers.js';
import { Names } from '../parsing/names.js';
import { GroupReader } from './read/groups.js';
import { ProductReader } from './read/products.js';
import { RuleReader } from './read/rules.js';
import type { Sheet } from './cells/row.js';

const NO_HEADER =
  'No row names the columns "Group" and "Option", nor the groups or options of a compatibility table';

function unnamedProduct(reader: ProductReader, { product, remarks }: Context): (place: Place) => string {
  const [sole, second] = reader.products;
  let id = product ?? (second ? undefined : sole?.id);
  return (place) => {
    if (id !== undefined) return id;
    if (second) fail(place, `Say which product this column is for, as in "${second.id}: Price (EUR)".`);
    id = idFromName(nameParts(place.file ?? '').stem).toLowerCase();
    remarks.warn(
      place,
      `This column goes to the product "${id}", after the file's name. --product names another.`,
    );
    return id;
  };
}

/** A workbook may have a sheet of notes, but a file with nothing to read is a mistake. */
function readTables(rules: RuleReader, blocks: readonly (Block | TableBlock)[], { remarks }: Context): void {
  const unread = blocks.filter(
    (block): block is TableBlock =>
      'sheet' in block && remarks.attempt(() => rules.readTable(block)) === false,
  );
  for (const { sheet } of unread)
    if (sheet.place.sheet !== undefined && unread.length < blocks.length)
      remarks.warn(sheet.place, `${NO_HEADER}, so this sheet was ignored.`);
    else remarks.attempt(() => fail(sheet.place, `${NO_HEADER}. "configurator template" shows the layout.`));
}

/** Reads the sheets of a workbook, or several CSV files, as one catalog. */
export async function readSheets(sheets: readonly Sheet[], whole: Place, context: Context): Promise<Reading> {
  const { remarks } = context;
  const blocks = sheets.flatMap((sheet) => blocksOf(sheet, remarks));
  if (blocks.length === 0) throw new FileError([{ ...whole, message: 'The file is empty.' }]);
  const ofKind = (kind: BlockKind): Block[] =>
    blocks.filter((block): block is Block => 'header' in block && block.header.kind === kind);
  const stored = await context.stored?.options();
  const origins = new Origins();

  const groupReader = new GroupReader(stored?.groups ?? [], origins, remarks);
  for (const block of ofKind('options')) groupReader.readBlock(block);
  remarks.stopIfAny();
  const { groups } = groupReader;
  const own = new Set(groups.map(({ id }) => id));
  const dropsOthers = context.prune === true && groups.length > 0;
  const others = dropsOthers ? [] : (stored?.groups ?? []).filter(({ id }) => !own.has(id));
  const names = new Names([...groups, ...others]);
  groupReader.readRequirements(names);

  const ruleReader = new RuleReader(stored?.rules ?? [], names, origins, remarks);
  for (const block of ofKind('rules')) ruleReader.readBlock(block);
  readTables(ruleReader, blocks, context);

  const hasProducts =
    context.product !== undefined ||
    ofKind('products').length > 0 ||
    ofKind('options').some(({ header }) => header.all('price', 'offered', 'default').length > 0);
  const ofProducts = hasProducts ? await context.stored?.products() : undefined;
  const productReader = new ProductReader({ ...ofProducts, groups: stored?.groups }, origins, context);
  for (const block of ofKind('products')) productReader.readBlock(block);
  remarks.attempt(() =>
    productReader.readColumns(groupReader.entries, unnamedProduct(productReader, context)),
  );
  if (dropsOthers) productReader.keepOnly(groups);
  remarks.stopIfAny();
  const rules = ruleReader.finish();
  remarks.stopIfAny();

  // An empty section would tell a pruning import to delete all that it stands for.
  const { products } = productReader;
  const sections = Object.entries({ groups, rules, products }).filter(([, items]) => items.length > 0);
  return origins.reading({ format: 1, ...Object.fromEntries(sections) }, whole);
}
