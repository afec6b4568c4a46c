import type { PriceList, Product } from '@configurator/contracts';
import { fail, type Place } from '../../parsing/faults.js';
import { groupOf, optionReference } from '../../parsing/references.js';
import type { Row } from '../cells/row.js';
import type { Column } from '../layout/columns.js';
import { groupedBy, put } from './fields.js';
import type { Line } from './lines.js';
import type { Reader } from './reader.js';
import { assign } from './texts.js';

/** Each cell speaks for its own option alone. A stored price goes only for an empty cell, or with its option. */
export function readPriceColumns(product: Product, lines: readonly Line[], reader: Reader): void {
  const byColumn = groupedBy(
    lines.flatMap(({ entry, columns }) =>
      columns.filter(({ field }) => field === 'price').map((column) => ({ entry, column })),
    ),
    ({ column }) => column,
  );
  const sources = new Map<PriceList, Map<string, readonly [Row, Column]>>();
  for (const [column, cells] of byColumn) {
    const entries = new Map(cells.map(({ entry }) => [entry.row, entry]));
    const { header } = cells[0]?.entry ?? {};
    for (const { list, amounts } of header
      ? reader.products.pricesIn(product, header, column, [...entries.keys()])
      : []) {
      const source = sources.get(list) ?? new Map<string, readonly [Row, Column]>();
      sources.set(list, source);
      const options = (list.options ??= {});
      for (const { row, group, option } of [...entries.values()].filter((entry) => amounts.has(entry.row))) {
        const reference = optionReference(group.id, option.id);
        const [twin, twinColumn] = source.get(reference) ?? [];
        if (twin && twin !== row && amounts.get(row) === undefined) continue;
        if (twin === row || (twin?.glance(twinColumn?.index) && options[reference] !== amounts.get(row)))
          fail(
            row.place(column.index),
            `${twin.place(twinColumn?.index).cell} has this price in ${list.currency} already.`,
          );
        source.set(reference, [row, column]);
        put(options, reference, amounts.get(row));
      }
    }
  }
  const groups = new Map(
    [...new Set(lines.map(({ entry }) => entry.group))].map(({ id, options }) => [
      id,
      new Set(options.map((option) => optionReference(id, option.id))),
    ]),
  );
  for (const [list, source] of sources) {
    const kept = Object.entries(list.options ?? {}).filter(
      ([reference]) => groups.get(groupOf(reference))?.has(reference) ?? true,
    );
    const placeOf = (reference = ''): Place => {
      const [row, column] = source.get(reference) ?? [...source.values()][0] ?? [];
      return row?.place(column?.index) ?? {};
    };
    assign(list, 'options', reader.origins.note(Object.fromEntries(kept), placeOf));
  }
}
