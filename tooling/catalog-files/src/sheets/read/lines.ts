import type { Product } from '@configurator/contracts';
import type { Column } from '../layout/columns.js';
import { groupedBy } from './fields.js';
import type { Entry } from './groups.js';
import type { Reader } from './reader.js';

/** An option's row, with the columns that are one product's. */
export interface Line {
  readonly entry: Entry;
  readonly columns: readonly Column[];
}

export type Lines = Map<Product, Line[]>;

/** Opens each product that the rows and columns name. */
export function linesByProduct(entries: readonly Entry[], { products, product: chosen }: Reader): Lines {
  const lines: Lines = new Map();
  const add = (product: Product, entry: Entry, columns: readonly Column[]): void => {
    if (!lines.get(product)?.push({ entry, columns })) lines.set(product, [{ entry, columns }]);
  };
  const unclaimed: Entry[] = [];
  for (const [header, rows] of groupedBy(entries, (entry) => entry.header)) {
    const all = header.all('price', 'offered', 'default', 'when');
    const hasProduct = chosen !== undefined || products.all.length > 0;
    const plain = all.filter(
      ({ product, index }) => !product && (hasProduct || rows.some(({ row }) => row.glance(index) !== '')),
    );
    const named = [
      ...groupedBy(
        all.filter(({ product }) => product),
        ({ product = '' }) => product,
      ),
    ].map(
      ([name, columns]) => [products.called(name, header.row.place(columns[0]?.index)), columns] as const,
    );
    for (const entry of rows) {
      const owner = entry.owner && products.namedIn(entry.owner, header);
      const general = owner ?? (plain[0] && products.unnamed(header.row.place(plain[0].index)));
      const joined = named.find(([product]) => product === general);
      if (general && !joined) add(general, entry, plain);
      for (const [product, columns] of named)
        add(product, entry, product === general ? [...plain, ...columns] : columns);
      if (!general && named.length === 0) unclaimed.push(entry);
    }
  }
  // Among several products, a row alone says nothing of what one offers.
  const [sole, second] = products.all;
  const taker =
    chosen === undefined
      ? second
        ? undefined
        : sole
      : unclaimed[0] && products.unnamed(unclaimed[0].header.row.place());
  for (const entry of unclaimed) if (taker) add(taker, entry, []);
  return lines;
}
