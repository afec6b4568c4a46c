import { flagOf } from '../cells/flags.js';
import type { Row } from '../cells/row.js';
import type { Field } from './column-names.js';
import { type Column, type ColumnMap, mapped, meaningOf } from './columns.js';

const OWNER = ['product', 'productId'] as const;
export const GROUP_FIELDS = [
  ...(['group', 'groupId', 'groupName', 'groupDescription', 'groupImage', 'groupMetadata'] as const),
  ...(['min', 'max', 'required', 'multiple'] as const),
];

/** The columns that each kind of block has. */
export const BLOCK_FIELDS = {
  options: [
    ...GROUP_FIELDS,
    ...OWNER,
    ...([
      'option',
      'id',
      'name',
      'price',
      'currency',
      'description',
      'requires',
      'excludes',
      'retired',
      'offered',
      'default',
      'when',
    ] as const),
    ...(['sku', 'minQuantity', 'maxQuantity', 'inStock', 'leadTimeDays', 'from', 'until'] as const),
    ...(['image', 'swatch', 'note', 'metadata', 'property', 'trim'] as const),
  ],
  products: [
    ...OWNER,
    'id',
    'name',
    'description',
    'basePrice',
    'currency',
    'unpriced',
    'taxIncluded',
    'allowNegative',
    'status',
    'image',
    'metadata',
  ],
  rules: [...OWNER, 'rule', 'message', 'formula'],
  inputs: [
    ...OWNER,
    'input',
    'name',
    'description',
    'kind',
    'min',
    'max',
    'step',
    'unit',
    'values',
    'multiple',
    'required',
    'default',
    'when',
    'price',
    'unitPrice',
  ],
  surcharges: [
    ...OWNER,
    'surcharge',
    'name',
    'currency',
    'when',
    'price',
    'per',
    'percent',
    'of',
    'from',
    'until',
  ],
  parts: [...OWNER, 'part', 'name', 'when', 'quantity'],
} satisfies Record<string, readonly Field[]>;

export type BlockKind = keyof typeof BLOCK_FIELDS;

/** What a header means in one kind of block, where that is not what it means elsewhere. */
const READ_AS: Partial<Record<BlockKind, Partial<Record<Field, Field>>>> = {
  options: { surcharge: 'price' },
  products: { price: 'basePrice' },
};

function kindOf(columns: readonly Column[]): BlockKind | undefined {
  const has = (...fields: Field[]): boolean => columns.some(({ field }) => fields.includes(field));
  const surely = (...fields: Field[]): boolean =>
    columns.some(({ field, rank }) => rank === 0 && fields.includes(field));
  const isGrouped = has('group', 'groupId', 'groupName');
  if (!surely('group', 'groupId', 'groupName', 'option')) {
    if (has('input') && has('kind', 'min', 'max', 'values', 'name', 'default')) return 'inputs';
    if (has('rule') && has('formula', 'message')) return 'rules';
    if (has('part') && columns.length > 1) return 'parts';
    if (has('surcharge') && has('price', 'percent', 'when')) return 'surcharges';
    if (!(isGrouped && has('option')) && (has('productId') || (has('product') && has('basePrice', 'id'))))
      return 'products';
    if (!isGrouped && !has('option') && has('product') && has('price')) return 'products';
  }
  return isGrouped && has('option', 'id', 'name') ? 'options' : undefined;
}

/** Pairs of columns that can each hold a name. With both, the first would be taken for the id. */
const NAME_PAIRS = ['group groupName', 'option name', 'name option'];

function saysTheSame(looser: Column, better: Column): boolean {
  const isOneList =
    looser.currency === better.currency || !looser.currency || !better.currency || looser.rank === 2;
  const isOneField = looser.field === better.field || NAME_PAIRS.includes(`${looser.field} ${better.field}`);
  return isOneField && isOneList && looser.language === better.language && looser.product === better.product;
}

export function knownColumns(row: Row, map: ColumnMap): Column[] {
  return row.filled.flatMap((index) => {
    const meaning = meaningOf(mapped(row.glance(index), map));
    return meaning ? { index, ...meaning } : [];
  });
}

/** Whether a row heads a list, though it may lack a column that the list needs. */
export function headsList(row: Row, map: ColumnMap): boolean {
  return knownColumns(row, map).some(
    ({ field, rank }) => rank < 2 && /^(group|option|id|price|rule|formula)/.test(field),
  );
}

/** A row that names the columns of the block below it. */
export class Header {
  private readonly indexes = new Map<Field, number>();

  constructor(
    readonly kind: BlockKind,
    readonly row: Row,
    readonly columns: readonly Column[],
    /** Of an order guide, whose options may stand in a plain list too. */
    readonly isGuide = columns.some(({ field }) => field === 'trim'),
  ) {
    for (const { field, index, language } of columns.toReversed())
      if (!language) this.indexes.set(field, index);
  }

  static of(row: Row, map?: ColumnMap): Header | undefined {
    const known = knownColumns(row, map);
    const kind = kindOf(known);
    if (!kind) return undefined;
    const fields: readonly Field[] = BLOCK_FIELDS[kind];
    const own = known
      .map((column) => {
        const field = READ_AS[kind]?.[column.field];
        return field ? { ...column, field, rank: Math.max(1, column.rank) } : column;
      })
      .filter(
        ({ field, key }) =>
          fields.includes(field) && (key !== undefined || (field !== 'property' && field !== 'trim')),
      );
    // Loose names are for files that have no better: "Type" beside "Group" is something else.
    const isOutranked = (column: Column): boolean =>
      column.key === undefined && own.some((other) => other.rank < column.rank && saysTheSame(column, other));
    return new Header(
      kind,
      row,
      own.filter((column) => !isOutranked(column)),
    );
  }

  /** "Required" may list options, and is a group's own only while it holds yes or no. */
  fittedTo(rows: readonly Row[]): Header {
    const columns = this.columns.map((column): Column => {
      const listsOptions =
        this.kind === 'options' &&
        column.field === 'required' &&
        rows.some((row) => flagOf(row.glance(column.index)) === undefined);
      return listsOptions ? { ...column, field: 'requires' } : column;
    });
    return new Header(this.kind, this.row, columns);
  }

  /** The column of the first of these fields that there is one for. */
  index(...fields: Field[]): number | undefined {
    return fields.map((field) => this.indexes.get(field)).find((index) => index !== undefined);
  }

  all(...fields: Field[]): Column[] {
    return this.columns.filter(({ field }) => fields.includes(field));
  }
}
