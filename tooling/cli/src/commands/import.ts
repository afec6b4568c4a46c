import type { Command } from 'commander';
import { readFiles, type ReadFlags, withFiles } from '../shell/arguments.js';
import { connect, type ConnectionFlags, withConnection } from '../shell/connection.js';
import { Import } from '@configurator/catalog-files/importing/import-catalog.js';
import { TOKEN_ADVICE } from '../shell/failure.js';
import { optionLabels, outcomeLines } from './report.js';
import { Snapshot } from '@configurator/catalog-files/importing/snapshot.js';
import { firstLines } from '../shell/phrases.js';
import { inProgress, print, printJson, tell } from '../shell/terminal.js';

interface Flags extends ReadFlags, ConnectionFlags {
  readonly dryRun?: boolean;
  readonly prune?: boolean;
}

async function importFiles(files: string[], flags: Flags): Promise<void> {
  const { dryRun = false, prune = false } = flags;
  const services = connect(flags);
  const stored = new Snapshot(services);
  const read = await readFiles(files, flags, { stored, prune });
  const settings = { dryRun, prune, warns: true, inProgress, tokenAdvice: TOKEN_ADVICE };
  const { body: outcome } = await new Import(services, stored, read, settings).run();
  const { warnings = [] } = outcome;
  if (flags.json) {
    printJson({ ...outcome, warnings: [...read.warnings, ...warnings] });
    return;
  }
  print(
    outcomeLines(
      outcome,
      dryRun ? optionLabels(await stored.options(), read.catalog) : optionLabels(read.catalog),
    ),
  );
  // A dry run shows them with each product.
  if (!dryRun) tell(firstLines(warnings.map(({ message }) => `warning: ${message}`)));
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .summary('create or replace what a file describes')
    .description(
      'Creates or replaces the groups, rules and products that a file names. A group is replaced with all its options. A sheet keeps what it has no column for.',
    )
    .option('-n, --dry-run', 'show the changes and their effect on products, and change nothing')
    .option('--prune', 'also delete what the file lacks, in the sections that it has')
    .option('--json', 'print the result as JSON');
  withConnection(withFiles(command)).action(importFiles);
}
