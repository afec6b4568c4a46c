import type { Page, ProductRevision, RevisionEntry } from '@configurator/contracts';
import type { Command } from 'commander';
import { wholeNumber } from '../shell/arguments.js';
import { connect, type ConnectionFlags, withConnection } from '../shell/connection.js';
import { misuse } from '../shell/failure.js';
import { inProgress, print, printJson } from '../shell/terminal.js';
import { changeLines } from './change-lines.js';
import { optionLabels, outcomeLines } from './report.js';

interface Flags extends ConnectionFlags {
  readonly json?: boolean;
  readonly products?: boolean;
  readonly product?: string;
}

type GoingBack = Flags & { readonly dryRun?: boolean };
type Entry = RevisionEntry | ProductRevision;

/** Each service has a history of its own, with its own numbers. */
function isAboutProducts({ products, product }: Flags): boolean {
  return products === true || product !== undefined;
}

function headline({ revision, at, actor, summary }: Entry): string {
  return `${String(revision).padStart(5)}  ${at.slice(0, 19).replace('T', ' ')} UTC  ${actor}  ${summary}`;
}

async function newest(
  read: (cursor?: string) => Promise<{ body: Page<Entry> }>,
  limit: number,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  let cursor: string | undefined;
  do {
    const { body } = await read(cursor);
    entries.push(...body.items);
    cursor = body.nextCursor;
  } while (cursor !== undefined && entries.length < limit);
  return entries.slice(0, limit);
}

async function history(revision: number | undefined, flags: Flags & { limit: number }): Promise<void> {
  const services = connect(flags);
  const { product } = flags;
  if (revision !== undefined) {
    const { body } = isAboutProducts(flags)
      ? await services.products.getProductRevision({ revision: String(revision), query: { product } })
      : await services.options.getRevision({ revision: String(revision) });
    if (flags.json) printJson(body);
    else print([headline(body), ...changeLines(body.changes)]);
    return;
  }
  const revisions = await newest(
    (cursor) =>
      isAboutProducts(flags)
        ? services.products.listProductRevisions({ query: { cursor, product } })
        : services.options.listRevisions({ query: { cursor } }),
    flags.limit,
  );
  if (flags.json) printJson({ revisions });
  else print(revisions.length > 0 ? revisions.map(headline) : ['No revisions.']);
}

async function revertCatalog(revision: number, flags: GoingBack): Promise<void> {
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

async function restoreProducts(
  route: 'revertProducts' | 'undoProductRevision',
  revision: number,
  flags: GoingBack,
): Promise<void> {
  const { products } = connect(flags);
  const request = { revision: String(revision), query: { dryRun: flags.dryRun, product: flags.product } };
  const { body } = await inProgress('Bringing back the products', () => products[route](request));
  if (flags.json) printJson(body);
  else print(outcomeLines(body, optionLabels()));
}

function withProductFlags(command: Command): Command {
  return command
    .option('--products', 'products and prices, whose revisions have numbers of their own')
    .option('--product <id>', 'the same, for one product and its variants')
    .option('--json', 'print the result as JSON');
}

function withDryRun(command: Command): Command {
  return command.option('-n, --dry-run', 'show the changes and their effect on products, and change nothing');
}

function addList(program: Command): void {
  const command = program
    .command('history')
    .description('show who changed which groups and rules, or products, newest first')
    .argument('[revision]', 'show all the changes of this one', wholeNumber)
    .option('--limit <number>', 'how many revisions', wholeNumber, 20);
  withConnection(withProductFlags(command)).action(history);
}

function addRevert(program: Command): void {
  const command = program
    .command('revert')
    .summary('bring back the groups and rules, or the products, of a revision')
    .description(
      'Brings back the groups and rules as they were at a revision, as a new revision. With --products or --product it brings back products instead.',
    )
    .argument('<revision>', 'the revision to return to', wholeNumber);
  withConnection(withProductFlags(withDryRun(command))).action((revision: number, flags: GoingBack) =>
    isAboutProducts(flags)
      ? restoreProducts('revertProducts', revision, flags)
      : revertCatalog(revision, flags),
  );
}

function addUndo(program: Command): void {
  const command = program
    .command('undo')
    .summary('take back one change to products or prices')
    .description('Takes back what one revision of the products changed, and keeps what came later.')
    .argument('<revision>', 'as "history --products" lists it', wholeNumber);
  withConnection(withProductFlags(withDryRun(command))).action((revision: number, flags: GoingBack) => {
    // A number from the catalog's history would undo something else.
    if (!isAboutProducts(flags))
      throw misuse(
        'Give --products or --product, with a number from "history --products". For groups and rules, use revert.',
      );
    return restoreProducts('undoProductRevision', revision, flags);
  });
}

export function addHistory(program: Command): void {
  for (const add of [addList, addRevert, addUndo]) add(program);
}
