// An order guide says more than what fits: what each trim has as standard, and what the rest costs with it.
import type { Group, Product } from '@configurator/contracts';
import { fail, listed } from '../../parsing/faults.js';
import { idOf } from '../../parsing/ids.js';
import { Index } from '../../parsing/names.js';
import { groupOf, optionReference, splitReference } from '../../parsing/references.js';
import { readPrices } from '../cells/prices.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { type Column, meaningOf } from '../layout/columns.js';
import { Header } from '../layout/headers.js';
import { Marks } from '../layout/marks.js';
import { groupedBy, merged, put } from './fields.js';
import { type Fit, fitsOf } from './grids.js';
import type { Entry, GroupReader } from './groups.js';
import type { Reader } from './reader.js';
import { assign } from './texts.js';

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

function setDefaults(product: Product, fits: readonly Fit[], standards: ReadonlySet<Fit>): void {
  const byGroup = groupedBy(fits, ({ option }) => groupOf(option));
  for (const offer of product.offers) {
    const byTrim = groupedBy(byGroup.get(offer.group) ?? [], ({ trim }) => trim);
    const entries = [...byTrim].flatMap(([when, own]) => {
      const ids = own
        .filter((fit) => standards.has(fit))
        .map(({ option }) => splitReference(option).option ?? '');
      return ids.length > 0 ? { when, default: ids } : [];
    });
    const others = (offer.defaultWhen ?? []).filter(
      ({ when }) => typeof when !== 'string' || !byTrim.has(when),
    );
    assign(offer, 'defaultWhen', [...others, ...entries]);
  }
}

function setPrices(
  product: Product,
  fits: readonly Fit[],
  standards: ReadonlySet<Fit>,
  reader: Reader,
): void {
  const priced = fits.filter(({ isPrice }) => isPrice);
  const place = priced[0]?.cell[0].place(priced[0].cell[1]) ?? {};
  const prices =
    priced.length > 0
      ? readPrices(
          [{ place }],
          priced.map(({ cell }) => cell),
          reader.products.contextOf(product),
        )
      : undefined;
  const target = prices && reader.products.priceList(product, prices.currency, place);
  const amounts = new Map(priced.map((fit, at) => [fit, prices?.amounts[at]]));
  for (const list of product.prices ?? []) {
    const overrides = [...groupedBy(fits, ({ trim }) => trim)].map(([when, own]) => {
      const id = idOf(`with ${when}`);
      const options = { ...list.overrides?.find((override) => override.id === id)?.options };
      for (const fit of own) {
        if (standards.has(fit)) put(options, fit.option, list.options?.[fit.option] ? 0 : undefined);
        else if (!fit.isPrice || list === target) put(options, fit.option, amounts.get(fit));
      }
      return { id, when, options };
    });
    assign(
      list,
      'overrides',
      merged(list.overrides, overrides).filter(({ options }) => Object.keys(options).length > 0),
    );
  }
}

/** With its trim, a standard option is the default and costs nothing. */
export function applyGuide(fits: readonly Fit[], reader: Reader): void {
  const { names, products, remarks } = reader;
  const marked = fits.filter(({ meaning }) => meaning === 'standard');
  const [first] = [...marked, ...fits.filter(({ isPrice }) => isPrice)];
  if (!first) return;
  const place = first.cell[0].place(first.cell[1]);
  const crowded = [...groupedBy(marked, ({ option, trim }) => `${groupOf(option)} ${trim}`).values()].flatMap(
    (own) => {
      const group = names.group(groupOf(own[0]?.option ?? ''), place);
      return group && own.length > group.max ? group.id : [];
    },
  );
  if (crowded.length > 0)
    remarks.warn(
      place,
      `More options of ${listed([...new Set(crowded)])} are standard than can be chosen together, so they were read as available.`,
    );
  const standards = new Set(marked.filter(({ option }) => !crowded.includes(groupOf(option))));
  const takers = products.all.filter(({ offers }) =>
    offers.some(({ group }) => group === groupOf(first.trim)),
  );
  if (takers.length === 0 && standards.size > 0)
    remarks.warn(
      place,
      'No product is named, so what is standard was read as available, and not as its default.',
      { setting: 'product' },
    );
  for (const product of takers) {
    const offers = new Map(product.offers.map(({ group, options }) => [group, options && new Set(options)]));
    const isOffered = (reference: string): boolean => {
      const { group, option = '' } = splitReference(reference);
      return offers.has(group) && (offers.get(group)?.has(option) ?? true);
    };
    const own = fits.filter(({ option, trim }) => isOffered(option) && isOffered(trim));
    setDefaults(product, own, standards);
    setPrices(product, own, standards, reader);
  }
}
