import { type CatalogFile, catalogFileSchema, parseOrRefuse } from '@configurator/contracts';
import { type Fault, Refusal } from '@configurator/shared-kernel';
import { decode, signatureOf } from './decode.js';
import { type Format, formatByName, formatByText } from './parsing/formats.js';
import { readJson } from './json.js';
import { fail, FileError, MOST_FAULTS, Remarks, type Place, type Remark } from './parsing/faults.js';
import type { Context, Reading, ReadSettings } from './parsing/reading.js';
import { readCsv } from './sheets/csv.js';
import { readSheets } from './sheets/read-sheets.js';
import type { Sheet } from './sheets/cells/row.js';
import { readWorkbook } from './sheets/workbook/read-workbook.js';
import { readUvl } from './uvl/read-uvl.js';
import { readYaml } from './yaml.js';

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadCatalog {
  readonly catalog: CatalogFile;
  /** What was assumed or ignored. */
  readonly warnings: readonly Remark[];
  readonly placeOf: (pointer: string) => Place;
  /** Gives faults, which point into the catalog, their lines or cells. */
  readonly placed: (faults: readonly Pick<Fault, 'code' | 'message' | 'path'>[]) => Remark[];
}

async function open({ name, bytes }: Source, context: Context): Promise<Reading | Sheet[]> {
  const start = signatureOf(bytes);
  if (start === '504b0304') return readWorkbook(name, bytes, context.remarks);
  if (start === 'd0cf11e0')
    fail({ file: name }, 'This workbook is of the old kind, or has a password. Save it as XLSX.');
  const text = decode(name, bytes, context);
  const format: Format = context.format ?? formatByName(name) ?? formatByText(text);
  if (format === 'xlsx')
    fail({ file: name }, 'This is text, not a workbook. If it is CSV, use --format csv.');
  if (format === 'csv') return [readCsv(name, text, context.map)];
  return { json: readJson, yaml: readYaml, uvl: readUvl }[format](name, text, context);
}

async function readingOf(sources: readonly Source[], context: Context): Promise<Reading> {
  const sheets: Sheet[] = [];
  for (const source of sources) {
    const opened = await open(source, context);
    if (Array.isArray(opened)) sheets.push(...opened);
    else if (sources.length === 1) return opened;
    else
      fail({ file: source.name }, 'Only CSV and XLSX files can be read together. Give this one by itself.');
  }
  return readSheets(sheets, { file: sources[0]?.name }, context);
}

export async function readCatalog(
  sources: readonly Source[],
  settings: ReadSettings = {},
): Promise<ReadCatalog> {
  const remarks = new Remarks();
  const { value, locate } = await readingOf(sources, { ...settings, remarks });
  const placeOf = (pointer: string): Place =>
    locate(
      pointer
        .split('/')
        .slice(1)
        .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')),
    );
  const placed: ReadCatalog['placed'] = (faults) =>
    faults.map(({ code, message, path }) => ({
      ...(path !== undefined && placeOf(path)),
      code,
      message,
      path,
    }));
  try {
    return {
      catalog: parseOrRefuse(catalogFileSchema, value),
      warnings: remarks.warnings,
      placeOf,
      placed,
    };
  } catch (error) {
    throw error instanceof Refusal
      ? new FileError(placed((error.details.errors as Fault[]).slice(0, MOST_FAULTS)))
      : error;
  }
}
