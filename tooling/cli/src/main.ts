#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { projectPath } from './stack/layout.js';
import { addCheck } from './commands/check.js';
import { addConfigure } from './commands/configure.js';
import { addExport, addTemplate } from './commands/export.js';
import { addHistory } from './commands/history.js';
import { addImport } from './commands/import.js';
import { addBackup, addRestore, addStart } from './commands/stack.js';
import { addWatch } from './commands/watch.js';
import { EXIT, misuse, reportFailure } from './shell/failure.js';
import { harmlessLines } from './shell/terminal.js';

const EPILOGUE = `
Examples:
  configurator template desk.xlsx
  configurator check desk.xlsx
  configurator import desk.xlsx --dry-run
  configurator export catalog.yaml

Exit codes:
  0  done
  ${EXIT.refused}  the file or the change was refused, or the check failed
  ${EXIT.usage}  the command line is wrong
  ${EXIT.unavailable}  a service did not answer, or refused the token
  ${EXIT.partlyApplied}  an import was applied in part, or may have been`;

const { version } = JSON.parse(readFileSync(projectPath('package.json'), 'utf8')) as { version: string };
const program = new Command('configurator')
  .description('Runs the product configurator on this machine, and manages its catalog anywhere.')
  .version(version)
  .addHelpText('after', EPILOGUE)
  .showHelpAfterError('(--help shows the usage)')
  .configureOutput({ outputError: (text, write) => write(harmlessLines(text)) })
  .exitOverride();
const commands = [addStart, addTemplate, addCheck, addImport, addExport, addHistory, addConfigure];
for (const add of [...commands, addWatch, addBackup, addRestore]) add(program);

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error, false);
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  const asJson = process.argv.includes('--json');
  if (!(error instanceof CommanderError)) reportFailure(error, asJson);
  else if (error.exitCode !== 0 && asJson) reportFailure(misuse(error.message), true);
  else if (error.exitCode !== 0) process.exitCode = EXIT.usage;
}
