import { strFromU8, type Unzipped, unzipSync } from 'fflate';
import { fail } from '../parsing/faults.js';

const MOST_UNPACKED_BYTES = 400 * 1024 * 1024;
/** The reader fills in every cell up to the farthest one that has a value. */
const MOST_CELLS = 20_000_000;
const BUILT_IN_FORMATS = new Map([
  ['9', '0%'],
  ['10', '0.00%'],
  ['11', '0.00E+00'],
  ['48', '##0.0E+0'],
]);

/** What the library that reads the values leaves out: a cell's number format, or that its value is missing. */
export interface Peculiarity {
  readonly row: number;
  readonly column: number;
  readonly format?: string;
  readonly missing?: 'error' | 'uncalculated';
}

function* elements(xml: string, name: string): Generator<{ tag: string; body: string }> {
  const tags = new RegExp(`<(/?)(?:\\w+:)?${name}(?=[\\s/>])[^<>]*>`, 'g');
  let open: RegExpExecArray | undefined;
  for (const found of xml.matchAll(tags))
    if (found[0].endsWith('/>')) yield { tag: found[0], body: '' };
    else if (!found[1]) open = found;
    else if (open) yield { tag: open[0], body: xml.slice(open.index + open[0].length, found.index) };
}

const ATTRIBUTES = /\s(?:\w+:)?(\w+)=(?:"([^"]*)"|'([^']*)')/g;

function attributes({ tag }: { tag: string }): Map<string | undefined, string | undefined> {
  return new Map([...tag.matchAll(ATTRIBUTES)].map(([, name, double, single]) => [name, double ?? single]));
}

function formatsByStyle(styles: string): (string | undefined)[] {
  const custom = [...elements(styles, 'numFmt')].map(attributes);
  const formats = new Map(custom.map((format) => [format.get('numFmtId'), format.get('formatCode')]));
  const [cellStyles] = elements(styles, 'cellXfs');
  return [...elements(cellStyles?.body ?? '', 'xf')].map((style) => {
    const id = attributes(style).get('numFmtId') ?? '';
    return formats.get(id) ?? BUILT_IN_FORMATS.get(id);
  });
}

function peculiarities(file: string, xml: string, formats: readonly (string | undefined)[]): Peculiarity[] {
  const found: Peculiarity[] = [];
  let width = 1;
  for (const cell of elements(xml, 'c')) {
    if (cell.body === '') continue;
    const fields = attributes(cell);
    const [, letters = '', digits] = /^([A-Z]{1,3})(\d+)$/.exec(fields.get('r') ?? '') ?? [];
    const row = Number(digits) - 1;
    const column = letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    width = Math.max(width, column + 1);
    if (width * row > MOST_CELLS)
      fail({ file, cell: fields.get('r') }, 'The sheet is too large. Clear cells this far out.');
    const format = formats[Number(fields.get('s'))];
    const lacksValue =
      !/<(\w+:)?v>[^<]/.test(cell.body) && !(fields.get('t') === 'str' && /<(\w+:)?v\b/.test(cell.body));
    if (fields.get('t') === 'e') found.push({ row, column, missing: 'error' });
    else if (lacksValue && /<(\w+:)?f[\s/>]/.test(cell.body))
      found.push({ row, column, missing: 'uncalculated' });
    else if (format) found.push({ row, column, format });
  }
  return found;
}

export function unpack(file: string, bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      return size <= MOST_UNPACKED_BYTES || fail({ file }, 'The workbook is too large once unpacked.');
    },
  });
}

/** For each sheet, in the order of the tabs. */
export function peculiarCells(file: string, parts: Unzipped): Peculiarity[][] {
  const part = (name: string): string =>
    strFromU8(parts[name.replace(/^(\/?xl\/)?/, 'xl/')] ?? new Uint8Array());
  if (part('workbook.xml') === '') fail({ file }, 'This is no XLSX workbook. Save it as XLSX or CSV.');
  const links = [...elements(part('_rels/workbook.xml.rels'), 'Relationship')].map(attributes);
  const formats = formatsByStyle(part('styles.xml'));
  return [...elements(part('workbook.xml'), 'sheet')].map(attributes).map((sheet) => {
    const target = links.find((link) => link.get('Id') === sheet.get('id'))?.get('Target');
    return peculiarities(file, part(target ?? ''), formats);
  });
}
