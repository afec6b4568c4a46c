import { type Command, Option } from 'commander';
import { readCatalogFiles } from '../shell/read-files.js';
import { backup, type BackupSummary, restore } from '../stack/backup.js';
import { projectPath } from '../stack/layout.js';
import { loadCatalog } from '../stack/load-catalog.js';
import { runLocalStack } from '../stack/local-stack.js';
import { type Services, withDataFolder } from '../shell/connection.js';
import { counted } from '../shell/phrases.js';
import { inProgress, print, printJson } from '../shell/terminal.js';

interface DatabaseFlags {
  readonly mongodbUrl?: string;
  readonly database?: string;
  readonly replace?: boolean;
  readonly json?: boolean;
}

async function loadExamples({ options, products }: Services): Promise<void> {
  for (const name of ['server.json', 'e-bike.yaml', 'desk.yaml', 'rack-server.yaml']) {
    const { catalog } = await readCatalogFiles([projectPath('examples', name)]);
    await loadCatalog(catalog, options, products);
  }
}

export function addStart(program: Command): void {
  const command = program
    .command('start')
    .summary('run both services, with a MongoDB and a NATS of their own')
    .description(
      'Runs both services on this machine until Ctrl-C. It honours ADMIN_TOKEN, CHECKOUT_TOKEN and SHOPPER_TOKEN, and starts no server that MONGODB_URL or NATS_URL names.',
    )
    .option('--options-port <port>', '0 for any free one (default: 4001, env: OPTIONS_PORT)')
    .option('--products-port <port>', '0 for any free one (default: 4002, env: PRODUCTS_PORT)')
    .option('--no-examples', 'begin with an empty catalog (env: EXAMPLES=0)');
  withDataFolder(command).action(
    (flags: { optionsPort?: string; productsPort?: string; examples: boolean }) => {
      if (flags.optionsPort) process.env.OPTIONS_PORT = flags.optionsPort;
      if (flags.productsPort) process.env.PRODUCTS_PORT = flags.productsPort;
      if (!flags.examples) process.env.EXAMPLES = '0';
      return runLocalStack({ loadExamples });
    },
  );
}

function withDatabase(command: Command): Command {
  return withDataFolder(command)
    .addOption(new Option('--mongodb-url <url>', "instead of the local stack's MongoDB").env('MONGODB_URL'))
    .option('--json', 'print the result as JSON');
}

function report(verb: string, summary: BackupSummary, { json }: DatabaseFlags): void {
  const { documents, database, takenAt } = summary;
  if (json) printJson(summary);
  else print([`${verb} the database "${database}": ${counted(documents, 'document')}, as of ${takenAt}.`]);
}

export function addBackup(program: Command): void {
  withDatabase(program.command('backup'))
    .description("copy a service's database to a file, while it runs")
    .argument('<database>', '"options" or "products", unless MONGODB_DATABASE named it otherwise')
    .argument('<file>', 'where to write')
    .action(async (database: string, file: string, flags: DatabaseFlags) => {
      const plan = { url: flags.mongodbUrl || undefined, database, file };
      report('Saved', await inProgress(`Saving ${database}`, () => backup(plan)), flags);
    });
}

export function addRestore(program: Command): void {
  withDatabase(program.command('restore'))
    .description('put a backup back, while its service is stopped')
    .argument('<file>', 'a file that backup wrote')
    .option('--database <name>', 'instead of the one that it was taken from')
    .option('--replace', 'even if the database has data')
    .action(async (file: string, flags: DatabaseFlags) => {
      const plan = {
        url: flags.mongodbUrl || undefined,
        database: flags.database,
        file,
        replace: flags.replace,
      };
      report('Restored', await inProgress(`Restoring ${file}`, () => restore(plan)), flags);
    });
}
