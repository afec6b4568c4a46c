import type { RevisionEntry } from '@configurator/contracts';
import type { OptionsClient } from '@configurator/contracts/client';
import type { Command } from 'commander';
import { wholeNumber } from '../shell/arguments.js';
import { connect, type ConnectionFlags, withConnection } from '../shell/connection.js';
import { changeLines, optionLabels, outcomeLines } from './report.js';
import { inProgress, print, printJson } from '../shell/terminal.js';

interface Flags extends ConnectionFlags {
  readonly json?: boolean;
}

function headline({ revision, at, actor, summary }: RevisionEntry): string {
  return `${String(revision).padStart(5)}  ${at.slice(0, 19).replace('T', ' ')} UTC  ${actor}  ${summary}`;
}

async function newest(options: OptionsClient, limit: number): Promise<RevisionEntry[]> {
  const entries: RevisionEntry[] = [];
  let cursor: string | undefined;
  do {
    const { body } = await options.listRevisions({ query: { cursor } });
    entries.push(...body.items);
    cursor = body.nextCursor;
  } while (cursor !== undefined && entries.length < limit);
  return entries.slice(0, limit);
}

async function history(revision: number | undefined, flags: Flags & { limit: number }): Promise<void> {
  const { options } = connect(flags);
  if (revision !== undefined) {
    const { body } = await options.getRevision({ revision: String(revision) });
    if (flags.json) printJson(body);
    else print([headline(body), ...changeLines(body.changes)]);
    return;
  }
  const revisions = await newest(options, flags.limit);
  if (flags.json) printJson({ revisions });
  else print(revisions.length > 0 ? revisions.map(headline) : ['No revisions.']);
}

async function revert(revision: number, flags: Flags & { dryRun?: boolean }): Promise<void> {
  const { options } = connect(flags);
  const request = { revision: String(revision), query: { dryRun: flags.dryRun } };
  const { body } = await inProgress(`Reverting to revision ${revision}`, () =>
    options.revertCatalog(request),
  );
  if (flags.json) printJson(body);
  else
    print(
      outcomeLines(body, body.dryRun ? optionLabels((await options.exportCatalog()).body) : optionLabels()),
    );
}

export function addHistory(program: Command): void {
  const command = program
    .command('history')
    .description('show who changed which groups and rules, newest first')
    .argument('[revision]', 'show all the changes of this one', wholeNumber)
    .option('--limit <number>', 'how many revisions', wholeNumber, 20)
    .option('--json', 'print the result as JSON');
  withConnection(command).action(history);
}

export function addRevert(program: Command): void {
  const command = program
    .command('revert')
    .summary('bring back the groups and rules of a revision')
    .description(
      'Brings back the groups and rules as they were at a revision, as a new revision. Products stay as they are.',
    )
    .argument('<revision>', 'the revision to return to', wholeNumber)
    .option('-n, --dry-run', 'show the changes and their effect on products, and change nothing')
    .option('--json', 'print the result as JSON');
  withConnection(command).action(revert);
}
