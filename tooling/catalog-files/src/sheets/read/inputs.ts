import type { Input, Product } from '@configurator/contracts';
import { fail } from '../../parsing/faults.js';
import { idFromName, isId } from '../../parsing/ids.js';
import { Index, only } from '../../parsing/names.js';
import { expected, FLAG, NUMBER, oneOf, type Scope } from '../cells/codecs.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { INPUT_CELLS, NUMBER_INPUT_CELLS } from '../layout/cell-tables.js';
import type { Header } from '../layout/headers.js';
import { merged, put, readCells } from './fields.js';
import type { Reader } from './reader.js';
import { assign, identify, namingOf, readTexts, textColumns } from './texts.js';

type ListInput = Extract<Input, { kind: 'list' }>;

const KINDS = oneOf('number', 'text', 'list');

function itemsOf(text: string): string[] {
  return text
    .split(/[|\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** As `Left | Right`, or with ids as `l: Left | r: Right`. */
function valuesIn(row: Row, column: number, stored: ListInput['values'] = []): ListInput['values'] {
  const known = Index.of(stored);
  return itemsOf(row.text(column)).map((item) => {
    const [, id, name = item] = /^([\w-]+): (.+)$/.exec(item) ?? [];
    const before = only(known.find(id ?? name), id ?? name, row.place(column));
    return { ...before, id: id && isId(id) ? id : (before?.id ?? idFromName(name).toLowerCase()), name };
  });
}

function kindIn(row: Row, header: Header, stored: Input | undefined, scope: Scope): Input['kind'] {
  const kind = header.index('kind');
  const stated = kind !== undefined && row.glance(kind) !== '' ? KINDS.read(row, kind, scope) : undefined;
  return stated ?? stored?.kind ?? (row.glance(header.index('values')) === '' ? 'number' : 'list');
}

function readShape(input: Input, row: Row, header: Header, scope: Scope): void {
  const unused = {
    number: header.all('values', 'multiple'),
    text: header.all('values', 'multiple', 'step', 'unit'),
    list: header.all('min', 'max', 'step', 'unit'),
  };
  for (const { index } of unused[input.kind])
    if (row.glance(index) !== '') expected(`nothing here for a ${input.kind} input`, row, index);
  if (input.kind === 'number') readCells(input, row, header.columns, NUMBER_INPUT_CELLS, scope);
  else if (input.kind === 'text') {
    const { min, max } = readCells(
      { min: input.minLength, max: input.maxLength },
      row,
      header.columns,
      { min: NUMBER, max: NUMBER },
      scope,
    );
    put(input, 'minLength', min);
    put(input, 'maxLength', max);
  } else {
    readCells(input, row, header.columns, { multiple: FLAG }, scope);
    for (const { index } of header.all('values')) input.values = valuesIn(row, index, input.values);
  }
}

function defaultIn(input: Input, row: Row, column: number, scope: Scope): Input['default'] {
  const text = row.text(column);
  if (text === '') return undefined;
  if (input.kind !== 'list') return input.kind === 'number' ? NUMBER.read(row, column, scope) : text;
  const known = Index.of(input.values);
  const ids = itemsOf(text).map(
    (item) =>
      only(known.find(item), item, row.place(column))?.id ?? expected('one of its values', row, column),
  );
  return input.multiple === true || ids.length > 1 ? ids : ids[0];
}

function readInputPrices(
  product: Product,
  header: Header,
  inputs: ReadonlyMap<Row, Input>,
  { products }: Reader,
): void {
  for (const column of header.all('price', 'unitPrice')) {
    const isUsed =
      [...inputs.keys()].some((row) => row.glance(column.index) !== '') ||
      product.prices?.some(({ currency }) => currency === column.currency);
    for (const { list, amounts } of isUsed
      ? products.pricesIn(product, header, column, [...inputs.keys()])
      : []) {
      const prices = new Map(Object.entries(list.inputs ?? {}));
      for (const [row, { id }] of inputs) {
        const price = { ...prices.get(id) };
        put(price, column.field === 'price' ? 'amount' : 'perUnit', amounts.get(row));
        if (Object.keys(price).length > 0) prices.set(id, price);
        else prices.delete(id);
      }
      assign(list, 'inputs', Object.fromEntries(prices));
    }
  }
}

/** Gives what is left to read once the options have given the products their price lists. */
export function readInputs({ header, rows }: Block, reader: Reader): () => void {
  const { remarks, origins, products } = reader;
  const naming = namingOf(header, [], 'input', 'name');
  const texts = textColumns(header, { name: ['name'], description: ['description'] });
  const read = [...products.rowsByProduct(header, rows)].map(([product, own]) => {
    const known = Index.of(product.inputs);
    const inputs = new Map<Row, Input>();
    for (const row of own)
      remarks.attempt(() => {
        const { id, name, stored } =
          identify(row, naming, known) ?? fail(row.place(naming.name), "This row lacks the input's name.");
        if ([...inputs.values()].some((input) => input.id === id))
          fail(row.place(naming.id ?? naming.name), `The input "${id}" has a row already.`);
        const kind = kindIn(row, header, stored, reader);
        const { description, translations, required, when } = stored ?? {};
        const input = {
          ...(stored?.kind === kind ? stored : stored && { description, translations, required, when }),
          id,
          name,
          kind,
        } as Input;
        readTexts(input, row, texts);
        readCells(input, row, header.columns, INPUT_CELLS, reader);
        readShape(input, row, header, reader);
        for (const { index } of header.all('default'))
          put(input, 'default', defaultIn(input, row, index, reader));
        inputs.set(
          row,
          origins.note(input, (field) =>
            row.place(header.columns.find((column) => column.field === field)?.index),
          ),
        );
      });
    product.inputs = merged(product.inputs, [...inputs.values()], reader.prune);
    return { product, inputs };
  });
  return () => {
    for (const { product, inputs } of read)
      remarks.attempt(() => readInputPrices(product, header, inputs, reader));
  };
}
