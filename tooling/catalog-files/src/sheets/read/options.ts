// What the columns of a row say of its option. Options may name those further down, so all are known by now.
import type { Option } from '@configurator/contracts';
import { fail, listed, quoted, type Remarks } from '../../parsing/faults.js';
import type { Scope } from '../cells/codecs.js';
import { readFlag } from '../cells/flags.js';
import { readExcludes, readRequires } from '../cells/lists.js';
import { readProperties } from '../cells/properties.js';
import { AVAILABILITY_CELLS, OPTION_CELLS, QUANTITY_CELLS } from '../layout/cell-tables.js';
import type { Field } from '../layout/column-names.js';
import { GROUP_FIELDS, type Header } from '../layout/headers.js';
import { groupedBy, put, readCells } from './fields.js';
import type { Entry } from './groups.js';
import { assign, readTexts, textColumns } from './texts.js';

const OF_OTHERS: readonly Field[] = [
  ...GROUP_FIELDS,
  'product',
  'productId',
  'price',
  'currency',
  'offered',
  'default',
  'when',
  'trim',
  'option',
  'name',
  'id',
];

function readStock({ header, row, option }: Entry, scope: Scope): void {
  const stated = readCells({ ...option.availability }, row, header.columns, AVAILABILITY_CELLS, scope);
  // Left out, a stored availability would stay.
  if (option.availability ?? Object.keys(stated).length > 0)
    option.availability = { inStock: true, ...stated };
}

function readQuantity({ header, row, option }: Entry, scope: Scope): void {
  const before = { minQuantity: option.quantity?.min, maxQuantity: option.quantity?.max };
  const { minQuantity: min = 1, maxQuantity: max } = readCells(
    before,
    row,
    header.columns,
    QUANTITY_CELLS,
    scope,
  );
  if (max === undefined && min !== 1)
    fail(row.place(header.index('minQuantity')), 'A least quantity needs a "Max quantity" beside it.');
  put(option, 'quantity', max === undefined ? undefined : { min, max });
}

function readPropertyColumns(
  header: Header,
  entries: readonly Entry[],
  { decimal }: Scope,
  remarks: Remarks,
): void {
  for (const { index, key = '' } of header.all('property'))
    for (const ofGroup of groupedBy(entries, ({ group }) => group).values()) {
      const values = remarks.attempt(() =>
        readProperties(
          ofGroup.map(({ row }) => row),
          index,
          decimal,
        ),
      );
      ofGroup.forEach(({ option }, at) => {
        if (values?.[at] === undefined && !option.properties) return;
        const properties = new Map(Object.entries(option.properties ?? {}));
        if (values?.[at] === undefined) properties.delete(key);
        else properties.set(key, values[at]);
        assign(option, 'properties', Object.fromEntries(properties));
      });
    }
}

/** Products share an option, so its rows must agree on all but the price. */
function withoutRepeats(header: Header, entries: readonly Entry[], remarks: Remarks): Entry[] {
  const shared = header.columns.filter(({ field }) => !OF_OTHERS.includes(field));
  const firsts = new Map<Option, Entry>();
  for (const entry of entries) {
    const { row, option } = entry;
    const first = firsts.get(option)?.row;
    const differing = first && shared.find(({ index }) => row.glance(index) !== first.glance(index));
    if (!first) firsts.set(option, entry);
    else if (differing)
      remarks.attempt(() =>
        fail(
          row.place(differing.index),
          `${quoted(option.name)} is shared with row ${first.number}, which says otherwise here. Make them agree, or give each product's group its own name.`,
        ),
      );
  }
  return [...firsts.values()];
}

function warnOfLists(header: Header, entries: readonly Entry[], remarks: Remarks): void {
  const name = header.index('name', 'option');
  const isPlural = /(s|en)$/i.test(header.row.glance(name));
  const lists = entries.filter(
    ({ row, group, option }) =>
      /[,;]\D|[|\n]|\S ?\/ ?\S.*\//.test(option.name) &&
      (isPlural || group.options.length === 1 || /^\D+([,;/|])\D+\1\D+$/.test(option.name)) &&
      !row.glance(header.index('id')),
  );
  if (lists[0])
    remarks.warn(
      lists[0].row.place(name),
      `Read as one option each: ${listed(
        lists.map(({ option }) => option.name),
        3,
      )}. If these are lists, give each option a row.`,
    );
}

export function readOptionCells(all: readonly Entry[], scope: Scope, remarks: Remarks): void {
  for (const [header, rows] of groupedBy(all, (entry) => entry.header)) {
    const entries = withoutRepeats(header, rows, remarks);
    const texts = textColumns(header, {
      name: ['name', 'option'],
      description: ['description'],
      note: ['note'],
    });
    const [requires, excludes, retired] = [
      header.index('requires'),
      header.index('excludes'),
      header.index('retired'),
    ];
    const hasStock = header.all('inStock', 'leadTimeDays', 'from', 'until').length > 0;
    const hasQuantity = header.all('minQuantity', 'maxQuantity').length > 0;
    for (const entry of entries)
      remarks.attempt(() => {
        const { row, option } = entry;
        readTexts(option, row, texts);
        readCells(option, row, header.columns, OPTION_CELLS, scope);
        if (hasStock) readStock(entry, scope);
        if (hasQuantity) readQuantity(entry, scope);
        if (retired !== undefined) assign(option, 'retired', readFlag(row, retired));
        if (requires !== undefined)
          assign(option, 'requires', readRequires(row.text(requires), row.place(requires), scope.names));
        if (excludes !== undefined)
          assign(option, 'excludes', readExcludes(row.text(excludes), row.place(excludes), scope.names));
      });
    readPropertyColumns(header, entries, scope, remarks);
    warnOfLists(header, entries, remarks);
  }
}
