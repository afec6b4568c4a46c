import type { CatalogFile } from '@configurator/contracts';
import { Document, isScalar, visit } from 'yaml';
import type { WritableFormat } from './parsing/formats.js';
import { type Loss, lossesOf } from './losses.js';
import { fail, FileError, remarkText } from './parsing/faults.js';
import { readCatalog } from './read-catalog.js';
import { writeCsv } from './sheets/csv.js';
import { pagesOf } from './sheets/write/pages.js';
import { writeXlsx } from './sheets/xlsx.js';

interface Written {
  readonly bytes: Uint8Array;
  readonly losses: readonly Loss[];
}

/** A list of ids takes one line, so that a table has a line for each row. */
function jsonText(catalog: CatalogFile): string {
  const indented = (value: unknown, margin: string, isRow = false): string => {
    const isList = Array.isArray(value);
    const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
    if (isRow || parts.length === 0 || (isList && parts.every(([, part]) => typeof part === 'string')))
      return JSON.stringify(value);
    const lines = parts.flatMap(([key, part]) => {
      const text =
        part === undefined ? undefined : indented(part, `${margin}  `, isList && Array.isArray(part));
      return text === undefined ? [] : `${margin}  ${isList ? '' : `${JSON.stringify(key)}: `}${text}`;
    });
    return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${margin}${isList ? ']' : '}'}`;
  };
  return `${indented(catalog, '')}\n`;
}

function yamlText(catalog: CatalogFile): string {
  // Quoting what YAML 1.1 would misread, such as `no`, keeps the file right in other tools too.
  const document = new Document(catalog, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, {
    Seq(key, list) {
      list.flow = typeof key === 'number' || list.items.every(isScalar);
    },
    Scalar(_, scalar) {
      if (scalar.value === null) scalar.source = '~';
      else if (typeof scalar.value === 'string' && /[\p{C}\u2028\u2029]/u.test(scalar.value))
        scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({
    lineWidth: 0,
    nullStr: '~',
    doubleQuotedAsJSON: true,
    flowCollectionPadding: false,
  });
}

async function sheetLosses(catalog: CatalogFile, format: WritableFormat, bytes: Uint8Array): Promise<Loss[]> {
  try {
    return lossesOf(catalog, (await readCatalog([{ name: `export.${format}`, bytes }])).catalog);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const [first = ''] = error.faults.map(remarkText);
    return fail(
      {},
      `This catalog would not read back from ${format.toUpperCase()}; use JSON or YAML. ${first}`,
    );
  }
}

export async function writeCatalog(catalog: CatalogFile, format: WritableFormat): Promise<Written> {
  if (format === 'json' || format === 'yaml')
    return {
      bytes: new TextEncoder().encode((format === 'json' ? jsonText : yamlText)(catalog)),
      losses: [],
    };
  const pages = pagesOf(catalog);
  const bytes = format === 'csv' ? new TextEncoder().encode(writeCsv(pages)) : await writeXlsx(pages);
  return { bytes, losses: await sheetLosses(catalog, format, bytes) };
}
