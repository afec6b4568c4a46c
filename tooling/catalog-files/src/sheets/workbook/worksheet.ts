import { columnLetters, type Content, trimmed } from '../cells/row.js';
import { asDate, shownNumber } from './shown.js';
import { PLAIN_STYLE, type Style } from './styles.js';
import { type Attributes, isSet, visitXml } from './xml.js';

/** What all the tabs of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly countsFrom1904: boolean;
}

export interface Position {
  /** From 1, as it is shown. */
  readonly row: number;
  /** From 0. */
  readonly column: number;
}

/** Only the cells that have something in them, so that one far out costs no more than any other. */
export interface Worksheet {
  readonly rows: Map<number, Record<number, Content>>;
  readonly hiddenRows: Set<number>;
  readonly hiddenColumns: (readonly [first: number, last: number])[];
  readonly merged: (readonly [first: Position, last: Position])[];
  readonly struck: string[];
}

interface RawCell extends Position {
  readonly attributes: Attributes;
  value?: string;
  formula?: string;
}

const UNCALCULATED =
  'The formula in this cell has no stored result. Open the workbook in a spreadsheet and save it.';

function positionOf(reference: string): Position | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,9})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: Number(digits), column: column - 1 };
}

function textOf(stored: string): string {
  const text = stored.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return trimmed(text.replace(/\r\n?/g, '\n'));
}

/** A text is the sum of its runs, without the reading aids of Japanese. */
export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let [runs, isAid] = ['', false];
  visitXml(xml, {
    open: (name) => (isAid ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !isAid) runs += text;
      if (name === 'rPh') isAid = false;
      if (name !== 'si') return;
      strings.push(textOf(runs));
      runs = '';
    },
  });
  return strings;
}

function contentOf(
  { attributes, value, formula, column }: RawCell,
  { format }: Style,
  shared: Shared,
): Content {
  const { t: type = 'n' } = attributes;
  if (type === 'e') return { doubt: 'The formula in this cell gives an error.' };
  if (type === 'str' && value !== undefined) return textOf(value);
  if (!value) return formula === undefined ? '' : { doubt: UNCALCULATED };
  if (type === 's') return shared.strings[Number(value)] ?? { doubt: 'The text of this cell is lost.' };
  if (type === 'inlineStr') return textOf(value);
  if (type === 'b') return String(isSet(value));
  if (type === 'd') return asDate(value.replace(/T00:00:00(\.0+)?$/, ''));
  const shown = shownNumber(Number(value), format, shared.countsFrom1904);
  const summed = /^(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/.exec(formula ?? '')?.[1];
  return summed && summed === columnLetters(column) ? { ...shown, isSum: true } : shown;
}

export function readWorksheet(xml: string, shared: Shared): Worksheet {
  const sheet: Worksheet = {
    rows: new Map(),
    hiddenRows: new Set(),
    hiddenColumns: [],
    merged: [],
    struck: [],
  };
  let cell: RawCell = { row: 0, column: -1, attributes: {} };
  let isAid = false;
  const keep = (): void => {
    const style = shared.styles[Number(cell.attributes.s ?? 0)] ?? PLAIN_STYLE;
    const content = contentOf(cell, style, shared);
    if (content === '') return;
    const cells = sheet.rows.get(cell.row) ?? {};
    cells[cell.column] = content;
    sheet.rows.set(cell.row, cells);
    if (style.isStruck) sheet.struck.push(`${columnLetters(cell.column)}${cell.row}`);
  };
  visitXml(xml, {
    open(name, attributesOf) {
      if (name === 'c') {
        const attributes = attributesOf();
        const { row, column } = positionOf(attributes.r ?? '') ?? { row: cell.row, column: cell.column + 1 };
        cell = { row, column, attributes };
      } else if (name === 'row') {
        const { r, hidden } = attributesOf();
        cell = { row: Number(r) || cell.row + 1, column: -1, attributes: {} };
        if (isSet(hidden)) sheet.hiddenRows.add(cell.row);
      } else if (name === 'col') {
        const { min, max, hidden } = attributesOf();
        if (isSet(hidden)) sheet.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
      } else if (name === 'mergeCell') {
        const [first, last] = (attributesOf().ref ?? '').split(':').map(positionOf);
        if (first && last) sheet.merged.push([first, last]);
      } else isAid ||= name === 'rPh';
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 't' && !isAid) cell.value = (cell.value ?? '') + text;
      else if (name === 'f') cell.formula = text;
      else if (name === 'rPh') isAid = false;
      else if (name === 'c') keep();
    },
  });
  return sheet;
}
