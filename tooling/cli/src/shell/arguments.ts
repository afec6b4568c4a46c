import { currencySchema } from '@configurator/contracts';
import { type Command, InvalidArgumentError, Option } from 'commander';
import iconv from 'iconv-lite';
import { type Format, FORMATS } from '@configurator/catalog-files/parsing/formats.js';
import { isId } from '@configurator/catalog-files/parsing/ids.js';
import type { ReadCatalog } from '@configurator/catalog-files/read-catalog.js';
import {
  type Encoding,
  MARK_MEANINGS,
  type ReadSettings,
  TABLE_SENSES,
} from '@configurator/catalog-files/parsing/reading.js';
import { firstLines } from './phrases.js';
import { advisedText } from './advice.js';
import { readCatalogFiles } from './read-files.js';
import { inProgress, tell } from './terminal.js';

export interface ReadFlags {
  readonly format?: Format;
  readonly encoding?: string;
  readonly decimal?: 'point' | 'comma';
  readonly currency?: string;
  readonly product?: string;
  readonly map?: ReadSettings['map'];
  readonly table?: ReadSettings['tables'];
  readonly mark?: ReadSettings['marks'];
  readonly json?: boolean;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

export function id(text: string): string {
  if (!isId(text)) throw new InvalidArgumentError('An id has letters, digits, "_" and "-".');
  return text;
}

export function currency(text: string): string {
  const code = currencySchema.safeParse(text.toUpperCase());
  if (!code.success) throw new InvalidArgumentError('Expected a code such as EUR.');
  return code.data;
}

/** For a flag that may be given many times, each as `subject=answer`. */
function pairs(choices?: readonly string[]): (text: string, before?: object) => object {
  return (text, before) => {
    const [, subject, answer = ''] = /^(.+)=(.*)$/s.exec(text) ?? [];
    if (subject === undefined || choices?.includes(answer.trim()) === false)
      throw new InvalidArgumentError(`Expected a name, "=" and ${choices?.join(' or ') ?? 'a column'}.`);
    return { ...before, [subject.trim()]: answer.trim() };
  };
}

export function withFiles(command: Command): Command {
  return command
    .argument(
      '<file...>',
      'JSON, YAML, CSV, XLSX or UVL, or - for standard input; several sheets are read as one',
    )
    .optionsGroup('Reading the file:')
    .addOption(new Option('--format <format>', 'when the name of the file does not tell').choices(FORMATS))
    .option('--encoding <name>', 'of a text that is not Unicode, such as windows-1250')
    .addOption(
      new Option('--decimal <mark>', 'how to read a price such as 1.234').choices(['point', 'comma']),
    )
    .option('--currency <code>', 'of prices that name none', currency)
    .option('--product <id>', 'the product that a sheet or a UVL model describes', id)
    .option(
      '--map <header=column>',
      'read a column as another, as in "Upcharge=Price (EUR)"; "Cost=#" ignores one',
      pairs(),
    )
    .option(
      '--table <name=sense>',
      'whether a table without a title shows what to allow or to forbid',
      pairs(TABLE_SENSES),
    )
    .option(
      '--mark <mark=meaning>',
      'a mark in a grid: standard, optional or unavailable',
      pairs(MARK_MEANINGS),
    );
}

function encodingNamed(name: string): Encoding {
  const isKnown: boolean = iconv.encodingExists(name);
  return { name, decode: (bytes) => (isKnown ? iconv.decode(Buffer.from(bytes), name) : undefined) };
}

export async function readFiles(
  files: string[],
  flags: ReadFlags,
  more?: ReadSettings,
): Promise<ReadCatalog> {
  const decimal = flags.decimal && ({ point: '.', comma: ',' } as const)[flags.decimal];
  const encoding = flags.encoding === undefined ? undefined : encodingNamed(flags.encoding);
  const read = await inProgress(`Reading ${files.join(', ')}`, () =>
    readCatalogFiles(files, { ...flags, tables: flags.table, marks: flags.mark, decimal, encoding, ...more }),
  );
  const warnings = read.warnings.map((warning) =>
    advisedText({ ...warning, message: `warning: ${warning.message}` }),
  );
  if (!flags.json) tell(firstLines(warnings));
  return read;
}
