// What the columns beside the options say of a product: what it offers, by default, and at which prices.
import type { Group, Offer, Product } from '@configurator/contracts';
import { fail, listed, quoted } from '../../parsing/faults.js';
import { optionReference } from '../../parsing/references.js';
import { readFlag } from '../cells/flags.js';
import { saysNotSold } from '../cells/money.js';
import { OFFER_CELLS } from '../layout/cell-tables.js';
import type { Field } from '../layout/column-names.js';
import type { Column } from '../layout/columns.js';
import { groupedBy, put, readCells } from './fields.js';
import type { Line, Lines } from './lines.js';
import { readPriceColumns } from './option-prices.js';
import { type Reader, scopeOf } from './reader.js';
import { assign } from './texts.js';

function columnOf({ columns }: Line, wanted: Field): Column | undefined {
  return columns.find(({ field }) => field === wanted);
}

function hasDash({ entry: { row }, columns }: Line): boolean {
  return columns.some(
    ({ field, index }) =>
      field === 'price' && row.stored(index).number === undefined && saysNotSold(row.glance(index)),
  );
}

/** Undefined where the row does not say. */
function isOffered(line: Line): boolean | undefined {
  const { row, owner } = line.entry;
  const offered = columnOf(line, 'offered');
  if (offered) return readFlag(row, offered.index);
  if (
    hasDash(line) &&
    line.columns.every(({ field, index }) => field !== 'price' || !/\d/.test(row.glance(index)))
  )
    return false;
  return owner && true;
}

/** The options that hold. An unchanged list keeps its order. */
function revised({ options }: Group, before: string[] | undefined, holds: (id: string) => boolean): string[] {
  const now = options.map(({ id }) => id).filter(holds);
  const members = new Set(before);
  return before?.length === now.length && now.every((id) => members.has(id)) ? before : now;
}

function readOffer(
  offer: Offer,
  group: Group,
  lines: readonly Line[],
  listedIds: ReadonlySet<string>,
  reader: Reader,
  product: Product,
): void {
  const said = (read: (line: Line) => boolean | undefined): Map<string, boolean> =>
    new Map(
      lines.flatMap((line) => {
        const answer = reader.remarks.attempt(() => read(line));
        return answer === undefined ? [] : [[line.entry.option.id, answer] as const];
      }),
    );
  const offered = said(isOffered);
  const preset = said((line) => {
    const column = columnOf(line, 'default');
    return column && readFlag(line.entry.row, column.index);
  });
  const [wasOffered, wasDefault] = [offer.options && new Set(offer.options), new Set(offer.default)];
  const isOwnList = lines.some(({ entry }) => entry.owner);
  if (offered.size > 0) {
    const isOthers = (id: string): boolean => isOwnList && listedIds.has(optionReference(group.id, id));
    const options = revised(
      group,
      offer.options,
      (id) => offered.get(id) ?? (!isOthers(id) && (wasOffered?.has(id) ?? true)),
    );
    if (options !== offer.options)
      put(offer, 'options', options.length < group.options.length ? options : undefined);
  }
  if (preset.size > 0)
    assign(
      offer,
      'default',
      revised(group, offer.default, (id) => preset.get(id) ?? wasDefault.has(id)),
    );
  const conditions = groupedBy(
    lines.filter((line) => columnOf(line, 'when')),
    (line) => line.entry.row.glance(columnOf(line, 'when')?.index),
  );
  if (conditions.size > 1) conditions.delete('');
  const [first, second] = [...conditions.values()].map(([line]) => line);
  if (second)
    fail(
      second.entry.row.place(columnOf(second, 'when')?.index),
      `A row above gives the group ${quoted(group.name)} another condition.`,
    );
  if (first) readCells(offer, first.entry.row, first.columns, OFFER_CELLS, scopeOf(reader, product));
}

function warnOfDashes({ id }: Product, lines: readonly Line[], { remarks }: Reader): void {
  const dashed = lines.filter((line) => hasDash(line));
  for (const [isLeftOut, own] of groupedBy(
    dashed,
    (line) => remarks.attempt(() => isOffered(line)) === false,
  )) {
    const names = listed(own.map(({ entry }) => entry.option.name));
    const outcome = isLeftOut
      ? `so "${id}" does not offer ${names}`
      : `so in that currency "${id}" has no price for ${names}`;
    remarks.warn(
      own[0]?.entry.row.place() ?? {},
      `A dash or "n/a" is no price, ${outcome}. Write 0 for free.`,
    );
  }
}

export function readOffers(all: Lines, storedGroups: ReadonlySet<string>, reader: Reader): void {
  const { products, remarks, origins } = reader;
  const owned = [...all.values()].flatMap((lines) => lines.filter(({ entry }) => entry.owner));
  const listedIds = new Set(owned.map(({ entry }) => optionReference(entry.group.id, entry.option.id)));
  for (const [product, lines] of all) {
    const offers = new Map(product.offers.map((offer) => [offer.group, offer]));
    for (const [group, own] of groupedBy(lines, ({ entry }) => entry.group)) {
      const isMentioned = own.some(
        ({ entry, columns }) => entry.owner ?? columns.some(({ index }) => entry.row.glance(index) !== ''),
      );
      const wasLeftOut = products.isStored(product) && storedGroups.has(group.id) && !offers.has(group.id);
      if (wasLeftOut && !isMentioned) continue;
      const offer: Offer = offers.get(group.id) ?? { group: group.id };
      remarks.attempt(() => readOffer(offer, group, own, listedIds, reader, product));
      if (offer.options?.length === 0) offers.delete(group.id);
      else
        offers.set(
          group.id,
          origins.note(offer, () => own[0]?.entry.row.place() ?? {}),
        );
    }
    product.offers = [...offers.values()];
    remarks.attempt(() => readPriceColumns(product, lines, reader));
    warnOfDashes(product, lines, reader);
  }
}
