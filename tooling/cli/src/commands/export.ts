import { writeFile } from 'node:fs/promises';
import { Failure } from '@configurator/catalog-files/importing/failure.js';
import type { CatalogFile } from '@configurator/contracts';
import { type Command, Option } from 'commander';
import {
  formatByName,
  WRITABLE_FORMATS,
  type WritableFormat,
} from '@configurator/catalog-files/parsing/formats.js';
import { template } from '@configurator/catalog-files/template.js';
import { writeCatalog } from '@configurator/catalog-files/write-catalog.js';
import { wholeNumber } from '../shell/arguments.js';
import { connect, type ConnectionFlags, withConnection } from '../shell/connection.js';
import { misuse } from '../shell/failure.js';
import { someOf } from '../shell/phrases.js';
import { harmlessLines, inProgress, printJson, tell } from '../shell/terminal.js';

interface OutputFlags {
  readonly format?: WritableFormat;
  readonly json?: boolean;
}

interface ExportFlags extends OutputFlags, ConnectionFlags {
  readonly revision?: number;
  readonly products: boolean;
}

const UNWRITABLE: Readonly<Record<string, string>> = {
  EEXIST: 'it exists already, and --force would replace it',
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you are not allowed to',
};

function formatFor(file: string, flags: OutputFlags, usual: WritableFormat): WritableFormat {
  const named = flags.format ?? (file === '-' ? usual : formatByName(file));
  const format = WRITABLE_FORMATS.find((each) => each === named);
  if (!format || (!flags.format && /\.(tsv|xlsm)$/i.test(file)))
    throw misuse(`End the name of the file in .${WRITABLE_FORMATS.join(', .')}, or give --format.`);
  if (file === '-' && format === 'xlsx' && process.stdout.isTTY)
    throw misuse('Name a file for the workbook.');
  return format;
}

async function save(file: string, bytes: Uint8Array, mayReplace: boolean): Promise<void> {
  if (file === '-')
    return void process.stdout.write(
      process.stdout.isTTY ? harmlessLines(Buffer.from(bytes).toString()) : bytes,
    );
  try {
    await writeFile(file, bytes, { flag: mayReplace ? 'w' : 'wx' });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Failure('refused', 'UNWRITABLE_FILE', `Cannot write ${file}: ${UNWRITABLE[code] ?? message}.`);
  }
}

async function exportCatalog(file: string, flags: ExportFlags): Promise<void> {
  const format = formatFor(file, flags, 'json');
  const { revision } = flags;
  const services = connect(flags);
  const { body, catalogRevision } = await inProgress('Reading the groups and rules', () =>
    services.options.exportCatalog({ query: { revision } }),
  );
  const withProducts = flags.products && revision === undefined;
  const products =
    withProducts && (await inProgress('Reading the products', () => services.products.exportProducts()));
  const catalog: CatalogFile = { ...body, ...(products && products.body) };
  const { bytes, losses } = await inProgress(`Writing ${format.toUpperCase()}`, () =>
    writeCatalog(catalog, format),
  );
  await save(file, bytes, true);

  const exported = revision ?? catalogRevision;
  if (flags.json && file !== '-') {
    printJson({ file, format, catalogRevision: exported, products: withProducts, losses });
    return;
  }
  if (revision !== undefined && flags.products)
    tell(['Products have no history, so this holds the groups and rules only.']);
  if (losses.length > 0)
    tell([
      `warning: ${format.toUpperCase()} cannot hold the following. JSON and YAML hold everything.`,
      ...losses.map(({ what, ids }) => `  ${what}: ${someOf(ids, 5)}`),
    ]);
  if (file !== '-') tell([`Wrote ${file}${exported === undefined ? '' : `, at revision ${exported}`}.`]);
}

function withOutput(command: Command, usual: WritableFormat): Command {
  return command
    .argument('[file]', 'where to write; its ending names the format', '-')
    .addOption(
      new Option('--format <format>', `${usual} by default on standard output`).choices(WRITABLE_FORMATS),
    );
}

export function addExport(program: Command): void {
  const command = withOutput(program.command('export'), 'json')
    .summary('write the catalog to a file')
    .description('Writes the catalog as JSON, YAML, CSV or XLSX, and says what a sheet cannot hold.')
    .option('--revision <number>', 'the groups and rules as they were then', wholeNumber)
    .option('--no-products', 'only the groups and rules')
    .option('--json', 'with a file, print a summary as JSON');
  withConnection(command).action(exportCatalog);
}

export function addTemplate(program: Command): void {
  withOutput(program.command('template'), 'csv')
    .description('write a small catalog to start from')
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, flags: OutputFlags & { force?: boolean }) => {
      await save(file, await template(formatFor(file, flags, 'csv')), flags.force ?? false);
      if (file !== '-') tell([`Wrote ${file}. Edit it, then run: configurator check ${file}`]);
    });
}
