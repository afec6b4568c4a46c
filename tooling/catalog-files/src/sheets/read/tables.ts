import type { Cell, Table } from '@configurator/contracts';
import { fail, listed, type Place, quoted } from '../../parsing/faults.js';
import { folded, type NamedGroup, type Names } from '../../parsing/names.js';
import { TABLE_SENSES, type TableSense } from '../../parsing/reading.js';
import { optionReference } from '../../parsing/references.js';
import { listIn } from '../cells/lists.js';
import type { Row } from '../cells/row.js';
import { isSmallPrint } from '../layout/asides.js';
import type { TableBlock } from '../layout/blocks.js';
import { headsList } from '../layout/headers.js';
import { wordsAllow } from '../layout/legend.js';
import { Marks } from '../layout/marks.js';
import { type Fit, fitsOf, pairsIn, type RuleBody, rulesOf } from './grids.js';
import type { Reader } from './reader.js';

export interface ReadTable {
  readonly bodies: Map<string, RuleBody>;
  readonly fits: readonly Fit[];
}

function isHeader(row: Row, names: Names): boolean {
  const known = row.filled.filter((column) => {
    const cell = [row.glance(column), row.place(column)] as const;
    return names.group(...cell) ?? names.candidates(...cell).length > 0;
  });
  return known.length > 1 || (known.length === 1 && row.filled.length <= 2 && (known[0] ?? 0) > 0);
}

function cellOf(group: NamedGroup, text: string, place: Place, names: Names): Cell {
  const lookUp = (name: string): string | null | undefined => {
    if (name === '(none)') return null;
    const option = names.optionIn(group, name.replace(optionReference(group.id, ''), ''), place);
    return option ?? (/^(\(?none\)?|[-–—])$/i.test(name) ? null : undefined);
  };
  const single = text === '*' ? text : lookUp(text);
  if (single !== undefined) return single;
  if (/^(any|all)$/i.test(text)) return '*';
  if (text === '')
    fail(place, 'This cell is empty. Write an option, * for anything, or (none) for nothing selected.');
  return listIn(text, place, lookUp).map(({ value }) => value);
}

function combinations(
  header: Row,
  body: readonly Row[],
  sense: TableSense,
  { names, origins, remarks }: Reader,
): Table {
  const columns = header.filled;
  const groups = columns.map((column) => {
    const [text, place] = [header.text(column), header.place(column)];
    return names.group(text, place) ?? fail(place, `There is no group ${quoted(text)}.`);
  });
  const known = groups.map(() => new Map<string, Cell>());
  const read = (row: Row): Cell[] => {
    const stray = row.filled.find((column) => !columns.includes(column));
    if (stray !== undefined)
      fail(row.place(stray), `${quoted(row.glance(stray))} stands in a column without a name.`);
    const cells = groups.map((group, at) => {
      const text = row.text(columns[at]);
      const cell = known[at]?.get(text) ?? cellOf(group, text, row.place(columns[at]), names);
      known[at]?.set(text, cell);
      return cell;
    });
    return origins.note(cells, (at) => row.place(columns[Number(at ?? 0)]));
  };
  const rows = body.flatMap((row) => {
    if (columns.length === 1 || row.filled.length > 1 || !isSmallPrint(row.texts.join()))
      return [remarks.attempt(() => read(row)) ?? []];
    remarks.warn(row.place(), `${quoted(row.texts.join())} is a note, and was skipped.`);
    return [];
  });
  return { groups: groups.map(({ id }) => id), [sense]: rows };
}

/** A title settles it, or the user, or the words on the tab and above the table, or marks that have one meaning. */
function senseOf(
  { sheet, title }: TableBlock,
  captions: readonly string[],
  marks: Marks | undefined,
  { tables = {}, remarks }: Reader,
): TableSense {
  if (title) return title.kind === 'forbid' ? 'forbid' : 'allow';
  const given = Object.entries(tables).find(([name]) => folded(name) === folded(sheet.name))?.[1];
  if (given) return given;
  const [allows, contrary] = new Set([sheet.name, ...captions].flatMap((words) => wordsAllow(words) ?? []));
  const question = { setting: 'tables', subjects: [sheet.name], choices: TABLE_SENSES } as const;
  const advice = 'A row "Allow: name" or "Forbid: name" above it settles that.';
  if (marks?.areOfAGuide) return 'allow';
  const isDisputed = contrary !== undefined || (allows === false && marks?.speakForThemselves === true);
  if (isDisputed || (allows === undefined && !marks?.speakForThemselves))
    fail(
      sheet.place,
      `It is not clear whether this table shows what is allowed or what is forbidden. ${advice}`,
      question,
    );
  remarks.warn(
    sheet.place,
    `This table was taken to show what is ${allows === false ? 'forbidden' : 'allowed'}. ${advice}`,
    question,
  );
  return allows === false ? 'forbid' : 'allow';
}

/**
 * Reads rows below the names of groups, or a grid of options against options. Undefined if a sheet without a
 * title row has nothing of a table.
 */
export function readTable(block: TableBlock, reader: Reader): ReadTable | undefined {
  const { rows, title, legend } = block;
  const { names, remarks } = reader;
  const start = title ? 0 : rows.findIndex((row) => isHeader(row, names));
  const [header, ...body] = start < 0 ? [] : rows.slice(start);
  if (!header) return title && fail(title.row.place(), 'No table follows this title.');
  const above = rows.slice(0, start);
  // The first entry of a list may name options too.
  if (above.some((row) => row.filled.length > 1 && headsList(row, reader.map))) return undefined;
  const captions = above.flatMap(({ texts }) => texts);
  if (rows[0] && start > 0)
    remarks.warn(rows[0].place(), `What stands above the table is no part of it: ${listed(captions)}.`);
  const groups = header.filled.map((column) => names.group(header.text(column), header.place(column)));
  const isGrid = groups.slice(1).every((group) => !group) && (groups.length > 1 || !groups[0]);
  if (!isGrid) {
    const table = combinations(header, body, senseOf(block, captions, undefined, reader), reader);
    return { bodies: new Map([['', { table: reader.origins.note(table, () => header.place()) }]]), fits: [] };
  }
  const pairs = pairsIn(header, body, reader);
  if (pairs.length === 0) fail(header.place(), 'This grid has no rows.');
  const marks = new Marks(
    pairs.map(({ cell }) => cell),
    legend,
    reader,
  );
  const fits = fitsOf(pairs, marks, senseOf(block, captions, marks, reader), header.place(), reader);
  return { bodies: rulesOf(fits, names), fits };
}
