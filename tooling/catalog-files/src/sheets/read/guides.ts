// An order guide is a list of options with a column of marks for each trim.
import type { Group } from '@configurator/contracts';
import { fail, listed } from '../../parsing/faults.js';
import { Index } from '../../parsing/names.js';
import { groupOf, optionReference } from '../../parsing/references.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { type Column, meaningOf } from '../layout/columns.js';
import { Header } from '../layout/headers.js';
import { Marks } from '../layout/marks.js';
import { groupedBy } from './fields.js';
import { type Fit, fitsOf } from './grids.js';
import type { Entry, GroupReader } from './groups.js';
import type { Reader } from './reader.js';

function groupOfTrims(header: Header, groups: readonly Group[]): Group | undefined {
  return groups.find(({ options }) => {
    const index = Index.of(options);
    return header.all('trim').every(({ key = '' }) => index.find(key).size === 1);
  });
}

/** Reads a guide's options, and its trims as options too, with the prices of a row "Base price". */
export function readGuideOptions(block: Block, groups: GroupReader, stored: readonly Group[]): void {
  const { header, rows } = block;
  const labelOf = (row: Row): ReturnType<typeof meaningOf> =>
    meaningOf(row.glance(header.index('name', 'option')) || row.glance(header.index('groupName', 'group')));
  const prices = rows.find(
    (row) => row.filled.length > 1 && ['price', 'basePrice'].includes(labelOf(row)?.field ?? ''),
  );
  groups.readBlock({ ...block, rows: rows.filter((row) => row !== prices) });
  const own = groupOfTrims(header, groups.groups);
  if (own && !prices) return;
  const known = own ?? groupOfTrims(header, stored);
  const free = Math.max(...header.row.filled, ...(prices?.filled ?? [])) + 1;
  const currency = prices && (labelOf(prices)?.currency ?? header.all('price')[0]?.currency);
  for (const { index, key = '' } of header.all('trim')) {
    const columns: Column[] = [
      { index: free, field: 'group', rank: 0 },
      { index: free + 1, field: 'option', rank: 0 },
      ...(known ? [] : [{ index: free + 2, field: 'min', rank: 0 } as const]),
      ...(prices ? [{ index, field: 'price', rank: 0, currency } as const] : []),
    ];
    const row = (prices ?? header.row).with({
      [free]: known?.name ?? 'Trim',
      [free + 1]: key,
      [free + 2]: '1',
    });
    groups.readBlock({
      ...block,
      header: new Header('options', header.row, columns, true),
      rows: [row],
      hidden: [],
    });
  }
}

export function guideFits(
  { header, legend }: Block,
  entries: readonly Entry[],
  groups: readonly Group[],
  reader: Reader,
): Fit[] {
  const trims =
    groupOfTrims(header, groups) ??
    fail(header.row.place(), 'The trims of this guide are not the options of one group.');
  const columns = header.all('trim').map(({ index, key = '' }) => ({
    index,
    trim: optionReference(trims.id, reader.names.optionIn(trims, key, header.row.place(index)) ?? key),
  }));
  const pairs = entries
    .filter((entry) => entry.header === header && entry.group !== trims)
    .flatMap(({ row, group, option }) =>
      columns.map(({ index, trim }) => ({
        option: optionReference(group.id, option.id),
        trim,
        cell: [row, index] as const,
      })),
    );
  return fitsOf(
    pairs,
    new Marks(
      pairs.map(({ cell }) => cell),
      legend,
      reader,
    ),
    'allow',
    header.row.place(),
    reader,
  );
}

/** Where each trim has one standard option, the shopper picks one. The options of other groups add up. */
export function guessBounds(groups: readonly Group[], fits: readonly Fit[], { remarks }: Reader): void {
  const byGroup = groupedBy(fits, ({ option }) => groupOf(option));
  const guessed = groups.filter(({ id }) => byGroup.has(id));
  for (const group of guessed) {
    const trims = [...groupedBy(byGroup.get(group.id) ?? [], ({ trim }) => trim).values()];
    const isChoice = trims.every((own) => own.filter(({ meaning }) => meaning === 'standard').length === 1);
    Object.assign(group, isChoice ? { min: 1, max: 1 } : { min: 0, max: group.options.length });
  }
  const kinds = [
    ...groupedBy(guessed, ({ min }) => (min === 1 ? 'exactly one option' : 'any number of options')),
  ];
  const [row] = fits[0]?.cell ?? [];
  if (row && kinds.length > 0) {
    const said = kinds
      .map(([kind, own]) => `${kind} of ${listed(own.map(({ name }) => name))}`)
      .join(', and ');
    remarks.warn(
      row.place(),
      `By its standard marks, a shopper takes ${said}. Columns "Min" and "Max" settle that.`,
    );
  }
}
