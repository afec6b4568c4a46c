import { strToU8, zipSync } from 'fflate';

/** A text, a number, or a number with its format or formula. */
type Cell = string | number | null | { value: number; format?: string; formula?: string };

export interface Tab {
  rows: Cell[][];
  state?: string;
  merged?: string[];
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** In place of the rows. */
  xml?: string;
}

/** A workbook with what the writer of exports cannot make: merged, hidden and computed cells. */
export function workbook(tabs: Record<string, Tab | Cell[][]>) {
  const formats = ['General'];
  const escaped = (text: string) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const cellXml = (cell: Cell, reference: string) => {
    if (cell === null || cell === '') return '';
    if (typeof cell === 'string')
      return `<c r="${reference}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const { value, format, formula } =
      typeof cell === 'number' ? { value: cell, format: '', formula: '' } : cell;
    return `<c r="${reference}" s="${format ? formats.push(format) - 1 : 0}">${formula ? `<f>${formula}</f>` : ''}<v>${value}</v></c>`;
  };
  const all = Object.entries(tabs).map(([name, tab]) => ({
    name,
    ...(Array.isArray(tab) ? { rows: tab } : tab),
  }));
  const sheets = all.map(({ rows, xml, merged = [], hiddenRows = [], hiddenColumns = [] }: Tab) => {
    const data = rows.map(
      (cells, at) =>
        `<row r="${at + 1}" hidden="${hiddenRows.includes(at + 1)}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`,
    );
    const columns = hiddenColumns.map((column) => `<col min="${column}" max="${column}" hidden="1"/>`);
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`);
    return `<worksheet><cols>${columns.join('')}</cols><sheetData>${xml ?? data.join('')}</sheetData><mergeCells>${merges.join('')}</mergeCells></worksheet>`;
  });
  const links = all.map(
    (_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${all.map(({ name, state }: Tab & { name: string }, at) => `<sheet name="${name}" state="${state ?? 'visible'}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}<Relationship Id="s" Type="x/styles" Target="/xl/styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((format, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(format)}"/>`).join('')}</numFmts><cellXfs>${formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/worksheets/${at}.xml`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
