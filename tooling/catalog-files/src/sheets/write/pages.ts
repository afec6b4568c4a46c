import type { CatalogFile, Cell, Product, Rule } from '@configurator/contracts';
import { FORMULA } from '../cells/codecs.js';
import { blockOf, column, rare, type Rows, translationColumns } from './columns.js';
import { optionRows } from './options-page.js';
import { gridRows, inputRows, partRows, productRows, surchargeRows } from './product-pages.js';

/** A tab of a workbook, or a stretch of a CSV file. */
export interface Page {
  readonly name: string;
  readonly rows: Rows;
}

interface OwnedRule extends Rule {
  readonly owner?: Product;
}

/** Each product takes several columns beside the options. */
const MOST_PRODUCTS = 100;

/** A formula stands in the rule's own row, and a table in a block further down. */
function ruleRows(rules: readonly OwnedRule[]): Rows {
  return blockOf<OwnedRule>(rules, [
    rare('productId', ({ owner }) => owner?.id),
    column('rule', ({ id }) => id),
    column('formula', ({ assert }) => (assert === undefined ? undefined : FORMULA.write(assert))),
    column('message', ({ message }) => message),
    ...translationColumns(rules, (rule) => rule, { message: 'message' }),
  ]);
}

function cellText(cell: Cell): string {
  if (!Array.isArray(cell)) return cell ?? '(none)';
  // The bar keeps a list of one a list.
  return cell.map(cellText).join(' | ') + (cell.length === 1 ? ' |' : '');
}

function tableRows(rules: readonly OwnedRule[]): Rows {
  const rows = rules.flatMap(({ id, owner, table }) => {
    if (!table) return [];
    const title = `${table.allow ? 'Allow' : 'Forbid'}: ${owner ? `${owner.id}: ` : ''}${id}`;
    return [
      [],
      [title],
      table.groups,
      ...(table.allow ?? table.forbid ?? []).map((cells) => cells.map(cellText)),
    ];
  });
  return rows.slice(1);
}

export function pagesOf({ groups = [], rules = [], products = [] }: CatalogFile): Page[] {
  const held = products.length > MOST_PRODUCTS ? [] : products;
  const allRules = [
    ...rules,
    ...held.flatMap((owner) => (owner.rules ?? []).map((rule) => ({ ...rule, owner }))),
  ];
  const others = {
    Products: productRows(held),
    Inputs: inputRows(held),
    Rules: ruleRows(allRules),
    Tables: tableRows(allRules),
    Surcharges: surchargeRows(held),
    Grids: gridRows(held),
    Parts: partRows(held),
  };
  const pages = Object.entries(others).map(([name, rows]) => ({ name, rows }));
  return [
    { name: 'Options', rows: optionRows(groups, held) },
    ...pages.filter(({ rows }) => rows.length > 1),
  ];
}
