import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type CatalogFile, catalogFileSchema, parseOrRefuse } from '@configurator/contracts';
import { type Fault, Refusal } from '@configurator/shared-kernel';
import { decode } from './decode.js';
import { type Format, formatByName, formatByText } from './formats.js';
import { readJson } from './json.js';
import { fail, FileError, Findings, type Place, type Remark } from './problems.js';
import type { Context, Reading, ReadSettings } from './reading.js';
import { readCsv } from './sheets/csv.js';
import { readSheets } from './sheets/read-sheets.js';
import type { Sheet } from './sheets/row.js';
import { readXlsx } from './sheets/xlsx.js';
import { readUvl } from './uvl/read-uvl.js';
import { readYaml } from './yaml.js';

export interface Source {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface ReadCatalog {
  readonly catalog: CatalogFile;
  /** What was assumed or ignored. */
  readonly warnings: readonly Remark[];
  readonly placeOf: (pointer: string) => Place;
  /** Gives faults, which point into the catalog, their lines or cells. */
  readonly placed: (faults: readonly Pick<Fault, 'code' | 'message' | 'path'>[]) => Remark[];
}

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
};

/** `-` is standard input. */
async function sourceAt(path: string): Promise<Source> {
  try {
    return path === '-'
      ? { name: 'stdin', bytes: await buffer(process.stdin) }
      : { name: path, bytes: await readFile(path) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return fail({ file: path }, UNREADABLE[code] ?? message);
  }
}

async function open({ name, bytes }: Source, context: Context): Promise<Reading | Sheet[]> {
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304') return readXlsx(name, bytes);
  if (start === 'd0cf11e0')
    fail({ file: name }, 'This workbook is of the old kind, or has a password. Save it as XLSX.');
  const text = decode(name, bytes, context);
  const format: Format = context.format ?? formatByName(name) ?? formatByText(text);
  if (format === 'xlsx')
    fail({ file: name }, 'This is text, not a workbook. If it is CSV, use --format csv.');
  if (format === 'csv') return [readCsv(name, text)];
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
  const findings = new Findings();
  const { value, locate } = await readingOf(sources, { ...settings, findings });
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
    return { catalog: parseOrRefuse(catalogFileSchema, value), warnings: findings.warnings, placeOf, placed };
  } catch (error) {
    throw error instanceof Refusal ? new FileError(placed(error.details.errors as Fault[])) : error;
  }
}

export async function readCatalogFiles(
  paths: readonly string[],
  settings?: ReadSettings,
): Promise<ReadCatalog> {
  return readCatalog(await Promise.all(paths.map(sourceAt)), settings);
}
