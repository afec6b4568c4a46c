import { type CatalogFile, type Cell, type Group, type Option, type Product } from '@configurator/contracts';
import { type Rule, tableRows } from '@configurator/contracts';
import { minorDigits } from '@configurator/shared-kernel';
import { formulaText } from './formulas.js';
import { priceText } from './money.js';

export type PageCell = string | { readonly figure: string };

/** A tab of a workbook, or a stretch of a CSV file. */
export interface Page {
  readonly name: string;
  readonly rows: readonly (readonly PageCell[])[];
}

type Column<Item> = readonly [title: string, cell: (item: Item) => PageCell | undefined];
type Words = Partial<Record<'name' | 'description' | 'message', string>>;
type Worded = Words & { translations?: Record<string, Words> };

interface Line {
  readonly group: Group;
  readonly option?: Option;
}

/** Each product takes several columns beside the options. */
const MOST_PRODUCTS = 100;

function page<Item>(name: string, items: readonly Item[], columns: readonly Column<Item>[]): Page {
  const rows = items.map((item) => columns.map(([, cell]) => cell(item) ?? ''));
  return { name, rows: [columns.map(([title]) => title), ...rows] };
}

function translationColumns<Item>(
  items: readonly Item[],
  thingOf: (item: Item) => Worded | undefined,
  titles: Words,
): Column<Item>[] {
  const languages = new Set(items.flatMap((item) => Object.keys(thingOf(item)?.translations ?? {})));
  return [...languages].flatMap((language) =>
    (Object.entries(titles) as [keyof Words, string][]).map(([key, title]): Column<Item> => [
      `${title} (${language})`,
      (item) => thingOf(item)?.translations?.[language]?.[key],
    ]),
  );
}

function priceCell(amount: number | undefined, digits: number): PageCell | undefined {
  return amount === undefined ? undefined : { figure: priceText(amount, digits) };
}

function productColumns({ id, offers, prices = [] }: Product): Column<Line>[] {
  const byGroup = new Map(
    offers.map(({ group, options, default: preset }) => [
      group,
      { options: options && new Set(options), preset: new Set(preset) },
    ]),
  );
  const isOffered = ({ group, option }: Line): boolean => {
    const offer = byGroup.get(group.id);
    return offer !== undefined && option !== undefined && (offer.options?.has(option.id) ?? true);
  };
  return [
    [`${id}: Offered`, (line) => (isOffered(line) ? 'yes' : '')],
    [
      `${id}: Default`,
      ({ group, option }) => (option && byGroup.get(group.id)?.preset.has(option.id) ? 'yes' : ''),
    ],
    ...prices.map(({ currency, options }): Column<Line> => {
      const digits = minorDigits(currency);
      return [
        `${id}: Price (${currency})`,
        ({ group, option }) => option && priceCell(options?.[`${group.id}:${option.id}`], digits),
      ];
    }),
  ];
}

function optionsPage(groups: readonly Group[], products: readonly Product[]): Page {
  const lines = groups.flatMap((group): Line[] =>
    group.options.length > 0 ? group.options.map((option) => ({ group, option })) : [{ group }],
  );
  const first = ({ group, option }: Line): Group | undefined =>
    option === group.options[0] ? group : undefined;
  const bound = (key: 'min' | 'max') => (line: Line) => first(line) && { figure: String(line.group[key]) };
  return page('Options', lines, [
    ['Group ID', ({ group }) => group.id],
    ['Group', ({ group }) => group.name],
    ['Min', bound('min')],
    ['Max', bound('max')],
    ['Option ID', ({ option }) => option?.id],
    ['Option', ({ option }) => option?.name],
    ...products.flatMap(productColumns),
    ['Requires', ({ option }) => option?.requires?.map(({ anyOf }) => anyOf.join(' or ')).join('; ')],
    ['Excludes', ({ option }) => option?.excludes?.join('; ')],
    ['Retired', ({ option }) => (option?.retired ? 'yes' : '')],
    ['Description', ({ option }) => option?.description],
    ['Group description', (line) => first(line)?.description],
    ...translationColumns(lines, ({ option }) => option, { name: 'Option', description: 'Description' }),
    ...translationColumns(lines, first, { name: 'Group', description: 'Group description' }),
  ]);
}

function productsPage(products: readonly Product[]): Page {
  const currencies = new Set(products.flatMap(({ prices = [] }) => prices.map(({ currency }) => currency)));
  return page('Products', products, [
    ['Product ID', ({ id }) => id],
    ['Product', ({ name }) => name],
    ...[...currencies].map((currency): Column<Product> => [
      `Base price (${currency})`,
      ({ prices }) =>
        priceCell(prices?.find((list) => list.currency === currency)?.base, minorDigits(currency)),
    ]),
    ['Description', ({ description }) => description],
    ...translationColumns(products, (product) => product, { name: 'Product', description: 'Description' }),
  ]);
}

function rulesPage(rules: readonly Rule[]): Page {
  return page('Rules', rules, [
    ['Rule', ({ id }) => id],
    ['Formula', ({ assert }) => assert && formulaText(assert)],
    ['Message', ({ message }) => message],
    ...translationColumns(rules, (rule) => rule, { message: 'Message' }),
  ]);
}

function cellText(cell: Cell): string {
  if (!Array.isArray(cell)) return cell ?? '(none)';
  // The bar keeps a list of one a list.
  return cell.map(cellText).join(' | ') + (cell.length === 1 ? ' |' : '');
}

function tablesPage(rules: readonly Rule[]): Page {
  const rows = rules.flatMap(({ id, table }) => {
    if (!table) return [];
    const { kind, rows } = tableRows(table);
    const title = `${kind === 'allow' ? 'Allow' : 'Forbid'}: ${id}`;
    return [[], [title], table.groups, ...rows.map((cells) => cells.map(cellText))];
  });
  return { name: 'Tables', rows: rows.slice(1) };
}

export function pagesOf({ groups = [], rules = [], products = [] }: CatalogFile): Page[] {
  const held = products.length > MOST_PRODUCTS ? [] : products;
  const others = [productsPage(held), rulesPage(rules), tablesPage(rules)];
  return [optionsPage(groups, held), ...others.filter(({ rows }) => rows.length > 1)];
}
