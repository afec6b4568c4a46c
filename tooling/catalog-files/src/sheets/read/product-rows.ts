import type { Product } from '@configurator/contracts';
import { fail } from '../../parsing/faults.js';
import { canMean } from '../cells/currencies.js';
import { markInColumn } from '../cells/figures.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { PRICE_LIST_CELLS, PRODUCT_CELLS } from '../layout/cell-tables.js';
import { readCells } from './fields.js';
import type { Reader } from './reader.js';
import { identify, namingOf, readTexts, textColumns } from './texts.js';

/** Gives what is left to read once the products have all their price lists. */
export function readProductRows({ header, rows }: Block, reader: Reader): () => void {
  const { products, remarks } = reader;
  const naming = namingOf(header, ['productId', 'id'], 'product', 'name');
  const texts = textColumns(header, { name: ['name', 'product'], description: ['description'] });
  const read = new Map<Product, Row>();
  for (const row of rows)
    remarks.attempt(() => {
      const place = row.place(naming.id ?? naming.name);
      const { id, name } =
        identify(row, naming, products.known) ?? fail(place, "This row lacks the product's name.");
      const product = Object.assign(products.withId(id, place, name), { name });
      if (read.has(product)) fail(place, `The product "${id}" has a row already.`);
      read.set(product, row);
      readTexts(product, row, texts);
      readCells(product, row, header.columns, PRODUCT_CELLS, reader);
    });
  for (const column of header.all('basePrice'))
    remarks.attempt(() => {
      // Each product is read by itself, so only a decimal mark that 1.250 cannot be mistaken for carries over.
      const usual = markInColumn(rows, column.index);
      for (const [product, row] of read)
        for (const { list, amounts } of products.pricesIn(
          product,
          header,
          column,
          [row],
          reader.decimal ?? (usual && row.glance(column.index).includes(usual) ? undefined : usual),
        ))
          list.base = amounts.get(row) ?? list.base;
    });
  return () => {
    for (const [product, row] of read)
      for (const list of product.prices ?? []) {
        const columns = header.columns.filter(
          ({ currency }) => currency === undefined || canMean(currency, list.currency),
        );
        remarks.attempt(() => readCells(list, row, columns, PRICE_LIST_CELLS, reader));
      }
  };
}
