import { fail } from '../../parsing/faults.js';
import type { Block } from '../layout/blocks.js';
import { type Part, PART_CELLS } from '../layout/cell-tables.js';
import { groupedBy, readCells } from './fields.js';
import { type Reader, scopeOf } from './reader.js';

/** A part has no id, so the rows of a SKU take the place of all its stored lines. */
export function readParts({ header, rows }: Block, reader: Reader): void {
  const { remarks, origins, products, prune } = reader;
  for (const [product, own] of products.rowsByProduct(header, rows)) {
    const stored = groupedBy(product.parts ?? [], ({ sku }) => sku);
    const scope = scopeOf(reader, product);
    const parts = own.flatMap(
      (row) =>
        remarks.attempt(() => {
          const sku =
            row.text(header.index('part')) ||
            fail(row.place(header.index('part')), "This row lacks the part's SKU.");
          const part: Part = { ...stored.get(sku)?.shift(), sku };
          return origins.note(readCells(part, row, header.columns, PART_CELLS, scope), () => row.place());
        }) ?? [],
    );
    const skus = new Set(parts.map(({ sku }) => sku));
    product.parts = [...(prune ? [] : (product.parts ?? []).filter(({ sku }) => !skus.has(sku))), ...parts];
  }
}
