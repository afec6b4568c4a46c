import { type CatalogFile, decodeRule, type Group, type Option, type Product } from '@configurator/contracts';
import { type Cell, minorDigits, type Rule, type Table } from '@configurator/shared-kernel';
import { optionReference } from '../../parsing/references.js';
import { GROUP, OFFER, OPTION, PRICE_LIST, PRODUCT, RULE } from './fields.js';
import { formulaText } from '../../formulas/formulas.js';
import { priceText } from '../cells/money.js';
import type { Texts, WithTexts } from '../read/texts.js';

export type PageCell = string | { readonly figure: string };

/** A tab of a workbook, or a stretch of a CSV file. */
export interface Page {
  readonly name: string;
  readonly rows: readonly (readonly PageCell[])[];
}

type Column<Item> = readonly [title: string, cell: (item: Item) => PageCell | undefined];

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
  textsOf: (item: Item) => WithTexts | undefined,
  titles: Texts,
): Column<Item>[] {
  const languages = new Set(items.flatMap((item) => Object.keys(textsOf(item)?.translations ?? {})));
  return [...languages].flatMap((language) =>
    (Object.entries(titles) as [keyof Texts, string][]).map(([key, title]): Column<Item> => [
      `${title} (${language})`,
      (item) => textsOf(item)?.translations?.[language]?.[key],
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
    [`${id}: ${OFFER.options.column}`, (line) => (isOffered(line) ? 'yes' : '')],
    [
      `${id}: ${OFFER.default.column}`,
      ({ group, option }) => (option && byGroup.get(group.id)?.preset.has(option.id) ? 'yes' : ''),
    ],
    ...prices.map(({ currency, options }): Column<Line> => {
      const digits = minorDigits(currency);
      return [
        `${id}: ${PRICE_LIST.options.column} (${currency})`,
        ({ group, option }) => option && priceCell(options?.[optionReference(group.id, option.id)], digits),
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
    [GROUP.id.column, ({ group }) => group.id],
    [GROUP.name.column, ({ group }) => group.name],
    [GROUP.min.column, bound('min')],
    [GROUP.max.column, bound('max')],
    [OPTION.id.column, ({ option }) => option?.id],
    [OPTION.name.column, ({ option }) => option?.name],
    ...products.flatMap(productColumns),
    [
      OPTION.requires.column,
      ({ option }) => option?.requires?.map(({ anyOf }) => anyOf.join(' or ')).join('; '),
    ],
    [OPTION.excludes.column, ({ option }) => option?.excludes?.join('; ')],
    [OPTION.retired.column, ({ option }) => (option?.retired ? 'yes' : '')],
    [OPTION.description.column, ({ option }) => option?.description],
    [GROUP.description.column, (line) => first(line)?.description],
    ...translationColumns(lines, ({ option }) => option, {
      name: OPTION.name.column,
      description: OPTION.description.column,
    }),
    ...translationColumns(lines, first, { name: GROUP.name.column, description: GROUP.description.column }),
  ]);
}

function productsPage(products: readonly Product[]): Page {
  const currencies = new Set(products.flatMap(({ prices = [] }) => prices.map(({ currency }) => currency)));
  return page('Products', products, [
    [PRODUCT.id.column, ({ id }) => id],
    [PRODUCT.name.column, ({ name }) => name],
    ...[...currencies].map((currency): Column<Product> => [
      `${PRICE_LIST.base.column} (${currency})`,
      ({ prices }) =>
        priceCell(prices?.find((list) => list.currency === currency)?.base, minorDigits(currency)),
    ]),
    [PRODUCT.description.column, ({ description }) => description],
    ...translationColumns(products, (product) => product, {
      name: PRODUCT.name.column,
      description: PRODUCT.description.column,
    }),
  ]);
}

/** A formula stands in the rule's own row, and a table in a block further down. */
function conditionOf(rule: Rule): { formula?: string; table?: Table } {
  switch (rule.kind) {
    case 'assert':
      return { formula: formulaText(rule.expression) };
    case 'table':
      return { table: rule.table };
  }
}

function rulesPage(rules: readonly Rule[]): Page {
  return page('Rules', rules, [
    [RULE.id.column, ({ id }) => id],
    [RULE.assert.column, (rule) => conditionOf(rule).formula],
    [RULE.message.column, ({ message }) => message],
    ...translationColumns(rules, (rule) => rule, { message: RULE.message.column }),
  ]);
}

function cellText(cell: Cell): string {
  if (!Array.isArray(cell)) return cell ?? '(none)';
  // The bar keeps a list of one a list.
  return cell.map(cellText).join(' | ') + (cell.length === 1 ? ' |' : '');
}

function tablesPage(rules: readonly Rule[]): Page {
  const rows = rules.flatMap((rule) => {
    const { table } = conditionOf(rule);
    if (!table) return [];
    const title = `${table.mode === 'allow' ? 'Allow' : 'Forbid'}: ${rule.id}`;
    return [[], [title], table.groups, ...table.rows.map((cells) => cells.map(cellText))];
  });
  return { name: 'Tables', rows: rows.slice(1) };
}

export function pagesOf({ groups = [], rules = [], products = [] }: CatalogFile): Page[] {
  const held = products.length > MOST_PRODUCTS ? [] : products;
  const decoded = rules.map(decodeRule);
  const others = [productsPage(held), rulesPage(decoded), tablesPage(decoded)];
  return [optionsPage(groups, held), ...others.filter(({ rows }) => rows.length > 1)];
}
