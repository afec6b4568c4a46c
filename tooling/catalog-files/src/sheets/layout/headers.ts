import { fail, type Remarks, quoted } from '../../parsing/faults.js';
import { currencyNamed } from '../cells/currencies.js';
import { columnLetters, type Row } from '../cells/row.js';

const SPELLINGS = {
  group: ['group', 'groups', 'optiongroup'],
  groupId: ['groupid', 'groupcode'],
  groupName: ['groupname'],
  groupDescription: ['groupdescription'],
  min: ['min', 'minimum', 'groupmin'],
  max: ['max', 'maximum', 'groupmax'],
  option: ['option', 'options'],
  id: ['id', 'optionid', 'code', 'optioncode'],
  name: ['name', 'optionname', 'label'],
  description: ['description', 'optiondescription', 'productdescription'],
  requires: ['requires', 'require', 'required', 'requirements', 'needs', 'dependson'],
  excludes: ['excludes', 'exclude', 'exclusions', 'incompatiblewith', 'conflictswith'],
  retired: ['retired', 'discontinued'],
  price: ['price', 'prices', 'optionprice'],
  offered: ['offered'],
  default: ['default'],
  product: ['product', 'productname'],
  productId: ['productid'],
  basePrice: ['baseprice'],
  rule: ['rule', 'ruleid'],
  message: ['message'],
  formula: ['formula', 'assert'],
} as const;

export type Field = keyof typeof SPELLINGS;

export interface Column {
  readonly index: number;
  readonly field: Field;
  readonly language?: string;
  /** A code, or a sign that several currencies share. */
  readonly currency?: string;
  readonly product?: string;
}

const FIELDS = new Map(
  Object.entries(SPELLINGS).flatMap(([field, spellings]) =>
    spellings.map((each) => [each as string, field as Field]),
  ),
);
const WORDING = ['name', 'description'] as const;
const OF_A_PRODUCT: readonly Field[] = ['price', 'offered', 'default'];
const TRANSLATED: readonly Field[] = [
  ...WORDING,
  'group',
  'groupName',
  'groupDescription',
  'option',
  'product',
  'message',
];
const BLOCK_FIELDS = {
  options: [
    ...(['group', 'groupId', 'groupName', 'groupDescription', 'min', 'max', 'option', 'id'] as const),
    ...[...WORDING, ...OF_A_PRODUCT, 'requires', 'excludes', 'retired'],
  ],
  products: ['product', 'productId', 'id', ...WORDING, 'basePrice'],
  rules: ['rule', 'message', 'formula'],
};

export type BlockKind = keyof typeof BLOCK_FIELDS;

function fieldNamed(text: string): Field | undefined {
  return FIELDS.get(text.toLowerCase().replace(/[\s_.*:-]/g, ''));
}

function meaningOf(title: string): Omit<Column, 'index'> | undefined {
  const plain = fieldNamed(title);
  if (plain || title.length > 120) return plain && { field: plain };
  const [, product, rest = ''] = /^([A-Za-z0-9][\w-]{0,63})\s*:(.+)$/s.exec(title) ?? [];
  const inner = product === undefined ? undefined : meaningOf(rest.trim());
  if (inner) return OF_A_PRODUCT.includes(inner.field) ? { ...inner, product } : undefined;
  const [, price = '', sign = ''] = /^(.*price)(?:\sin\s)?[\s_([-]*(.+?)[\s)\]]*$/is.exec(title) ?? [];
  const [priceField, currency] = [fieldNamed(price), currencyNamed(sign)];
  if (priceField && currency) return { field: priceField, currency };
  const [, name = '', language] = /^(.+)[([]\s*([a-z]{2,3}(?:-\w{2,8}){0,3})\s*[)\]]$/is.exec(title) ?? [];
  const field = fieldNamed(name);
  return field && TRANSLATED.includes(field) ? { field, language } : undefined;
}

function kindOf(columns: readonly Column[]): BlockKind | undefined {
  const has = (...fields: Field[]): boolean => columns.some(({ field }) => fields.includes(field));
  if (has('group', 'groupId', 'groupName')) return has('option', 'id', 'name') ? 'options' : undefined;
  if (has('rule') && has('formula', 'message')) return 'rules';
  return has('productId') || (has('product') && has('basePrice', 'id')) ? 'products' : undefined;
}

/** A row that names the columns of the options, the products or the rules below it. */
export class Header {
  private constructor(
    readonly kind: BlockKind,
    readonly row: Row,
    readonly columns: readonly Column[],
  ) {}

  static of(row: Row): Header | undefined {
    const columns = row.filled.flatMap((index): Column[] => {
      const meaning = meaningOf(row.glance(index).normalize('NFKC'));
      return meaning ? [{ index, ...meaning }] : [];
    });
    const kind = kindOf(columns);
    if (!kind) return undefined;
    const fields: readonly string[] = BLOCK_FIELDS[kind];
    const own = columns.filter(({ field }) => fields.includes(field));
    return new Header(kind, row, own);
  }

  /** The column of the first of these fields that there is one for. */
  index(...fields: Field[]): number | undefined {
    for (const field of fields) {
      const column = this.columns.find((each) => each.field === field && !each.language);
      if (column) return column.index;
    }
    return undefined;
  }

  all(...fields: Field[]): Column[] {
    return this.columns.filter(({ field }) => fields.includes(field));
  }

  /** Refuses columns that say one thing twice or look like a slip, and warns of the other unknown ones. */
  review(remarks: Remarks): void {
    const meanings = new Map<string, number>();
    for (const { index, ...meaning } of this.columns) {
      const first = meanings.get(JSON.stringify(meaning));
      if (first !== undefined)
        fail(this.row.place(index), `This column repeats column ${columnLetters(first)}.`);
      meanings.set(JSON.stringify(meaning), index);
    }
    const known = new Set(meanings.values());
    for (const index of this.row.filled) {
      const title = this.row.glance(index);
      if (known.has(index) || title.startsWith('#')) continue;
      const message = `The column ${quoted(title)} is not one that is read`;
      const advice = 'Name it as "configurator template" does, or put # before its name to have it ignored';
      if (/^(requ|excl|reti)|pric/i.test(title)) fail(this.row.place(index), `${message}. ${advice}.`);
      remarks.warn(this.row.place(index), `${message}, and was ignored.`);
    }
  }
}
