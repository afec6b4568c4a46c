// Sees to it that no cell of a block goes unread in silence.
import { fail, listed, type Place, type Question, quoted } from '../../parsing/faults.js';
import type { Context } from '../../parsing/reading.js';
import { glancePrice } from '../cells/money.js';
import { columnLetters, type Row } from '../cells/row.js';
import { type Field, titleOf } from './column-names.js';
import { currencyIn, mapped, meaningOf } from './columns.js';
import { BLOCK_FIELDS, type BlockKind, type Header, knownColumns } from './headers.js';

function mapQuestion(subjects: readonly string[], kind: BlockKind, first?: Field | '#'): Question {
  const titles = BLOCK_FIELDS[kind].filter((field) => field !== 'property' && field !== 'trim').map(titleOf);
  const likeliest = first === undefined || first === '#' ? first : titleOf(first);
  const choices = [...new Set([likeliest ?? [], ...titles, '#'].flat())];
  return { setting: 'map', subjects, choices, ...(first && first !== '#' && { missing: likeliest }) };
}

/** For a row that looks like a header, and is none for lack of one column. */
export function missingColumn(row: Row, { map }: Context): { message: string; question: Question } {
  const known = knownColumns(row, map);
  const has = (...fields: Field[]): boolean => known.some(({ field }) => fields.includes(field));
  const kind = has('rule', 'formula') ? 'rules' : 'options';
  const lacking = {
    rules: has('rule') ? 'formula' : 'rule',
    options: has('group', 'groupId', 'groupName') ? 'option' : 'group',
  } as const;
  const missing = titleOf(lacking[kind]);
  return {
    message: `Found the headers ${listed(row.texts, 20)}, but no column "${missing}".`,
    question: mapQuestion(row.texts, kind, lacking[kind]),
  };
}

export function refuseHeader(row: Row, context: Context): never {
  const { message, question } = missingColumn(row, context);
  return fail(row.place(), message, question);
}

function refuseRepeats({ row, columns, kind }: Header): void {
  const meanings = new Map<string, number>();
  for (const { index, field, language, currency, product, key } of columns) {
    const meaning = JSON.stringify([field, language, currency, product, key]);
    const first = meanings.get(meaning);
    if (first !== undefined) {
      const question =
        row.glance(first) === row.glance(index) ? undefined : mapQuestion([row.glance(index)], kind, '#');
      fail(
        row.place(index),
        `This column repeats column ${columnLetters(first)}: both say "${titleOf(field)}". Have one ignored.`,
        question,
      );
    }
    meanings.set(meaning, index);
  }
}

/** The column that an unknown one seems to be, if ignoring it could change a price or a rule. */
function suspected(header: Header, title: string, cells: readonly Row[], index: number): Field | undefined {
  const price = header.kind === 'products' ? 'basePrice' : 'price';
  // It gave way to a column with a better name.
  if (meaningOf(title) && header.all(price).length > 0) return undefined;
  if (/^requ/i.test(title)) return 'requires';
  if (/^excl/i.test(title)) return 'excludes';
  if (/^reti/i.test(title)) return 'retired';
  if (/pric|preis|prix|precio/i.test(title)) return price;
  if (header.all(price).length > 0) return undefined;
  const holdsMoney = cells.some((row) => glancePrice(row, index)?.currency !== undefined);
  return holdsMoney || currencyIn(title) || /cost|charge|\bfee|aufschlag/i.test(title) ? price : undefined;
}

function reviewUnknown(header: Header, rows: readonly Row[], { remarks, map }: Context): void {
  const known = new Set(header.columns.map(({ index }) => index));
  const used = new Set(rows.flatMap(({ filled }) => filled));
  for (const index of header.row.filled) {
    const [written, place] = [header.row.glance(index), header.row.place(index)];
    const title = mapped(written, map);
    if (known.has(index) || title.startsWith('#') || !used.has(index)) continue;
    const message = `The column ${quoted(written)} is not one that is read`;
    const likely = suspected(header, title, rows.slice(0, 100), index);
    const question = mapQuestion([written], header.kind, likely);
    if (!likely) remarks.warn(place, `${message}, and was ignored.`, question);
    else
      remarks.attempt(() =>
        fail(
          place,
          `${message}, but looks like "${titleOf(likely)}". Say what it is, or put # before its name to have it ignored.`,
          question,
        ),
      );
  }
}

function reviewUnnamed(header: Header, rows: readonly Row[], { remarks }: Context): void {
  const named = new Set(header.row.filled);
  const last = header.row.filled.at(-1) ?? 0;
  const unnamed = new Map<number, [Place, string]>();
  for (const row of rows)
    for (const column of row.filled)
      if (!named.has(column) && !unnamed.has(column))
        unnamed.set(column, [row.place(column), row.glance(column)]);
  for (const [column, [place, text]] of unnamed) {
    const found = `${quoted(text)} stands in a column without a name`;
    if (column < last || place.sheet !== undefined)
      remarks.warn(place, `${found}, and that column was ignored.`);
    else remarks.attempt(() => fail(place, `${found}. In CSV, a cell with a comma in it needs quotes.`));
  }
}

export function reviewColumns(header: Header, rows: readonly Row[], context: Context): void {
  refuseRepeats(header);
  reviewUnknown(header, rows, context);
  reviewUnnamed(header, rows, context);
}
