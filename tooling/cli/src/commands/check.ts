import { instantSchema } from '@configurator/contracts';
import { type Command, InvalidArgumentError } from 'commander';
import { remarkText } from '@configurator/catalog-files/parsing/faults.js';
import { readFiles, type ReadFlags, withFiles } from '../shell/arguments.js';
import { checkCatalog, type Verdict } from './check-catalog.js';
import { EXIT } from '../shell/failure.js';
import { optionLabels } from './report.js';
import { counted, countText, firstLines, someOf } from '../shell/phrases.js';
import { print, printJson } from '../shell/terminal.js';

function verdictLines(verdict: Verdict, label: (reference: string) => string): string[] {
  const { product, name, sellable, count, reasons, dead, withheld, warnings, failedTests } = verdict;
  const title = product === undefined ? name : `${name} (${product})`;
  const deadLines = dead.map(
    (each) =>
      `  ${remarkText({ ...each, message: `${label(each.option)} is dead. ${each.reasons.join(' ')}` })}`,
  );
  return [
    sellable
      ? `${title}: ${countText(count)} configurations, ${counted(dead.length, 'dead option')}`
      : remarkText({ ...verdict, message: `${title} cannot be sold.` }),
    ...firstLines([...reasons.map((reason) => `  ${reason}`), ...deadLines]),
    ...firstLines(failedTests.map((failed) => `  ${remarkText(failed)}`)),
    ...(withheld.length > 0 ? [`  Not on sale at present: ${someOf(withheld.map(label))}`] : []),
    ...firstLines(
      warnings.map((warning) => `  ${remarkText({ ...warning, message: `warning: ${warning.message}` })}`),
    ),
  ];
}

async function check(
  files: string[],
  flags: ReadFlags & { allowDead?: boolean; at?: number },
): Promise<void> {
  const read = await readFiles(files, flags);
  const products = await checkCatalog(read, flags.at);
  const unsellable = products.filter(({ sellable }) => !sellable).length;
  const dead = products.reduce((sum, product) => sum + product.dead.length, 0);
  const failed = products.reduce((sum, product) => sum + product.failedTests.length, 0);
  const warnings = products.flatMap((product) => product.warnings);
  const passed = unsellable === 0 && failed === 0 && (dead === 0 || flags.allowDead === true);
  if (!passed) process.exitCode = EXIT.refused;
  if (flags.json) {
    printJson({ passed, products, warnings: [...read.warnings, ...warnings] });
    return;
  }
  const label = optionLabels(read.catalog);
  const { groups = [], rules = [] } = read.catalog;
  const options = groups.reduce((sum, group) => sum + group.options.length, 0);
  const size = [counted(groups.length, 'group'), counted(options, 'option'), counted(rules.length, 'rule')];
  const troubles = [counted(unsellable, 'unsellable product'), counted(dead, 'dead option')];
  if (failed > 0) troubles.push(counted(failed, 'failed test'));
  const doubts = warnings.length > 0 ? ` ${counted(warnings.length, 'warning')}.` : '';
  print([
    ...products.flatMap((verdict) => verdictLines(verdict, label)),
    (passed ? `Passed: ${size.join(', ')}.` : `Failed: ${troubles.join(', ')}.`) + doubts,
  ]);
}

function instant(text: string): number {
  const { error } = instantSchema.safeParse(text);
  if (error) throw new InvalidArgumentError(`${error.issues[0]?.message}.`);
  return Date.parse(text);
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .summary('find mistakes, dead options and unsellable products, offline')
    .description(
      'Checks a whole catalog without any service. It exits with 1 for a mistake, a product that cannot be sold, a test of a product that fails, or an option that is not retired and yet can never be chosen. Warnings do not fail it.',
    )
    .option('--allow-dead', 'report dead options, but pass')
    .option('--at <instant>', 'judge dates as of then, such as 2027-03-01T00:00:00Z', instant)
    .option('--json', 'print the result as JSON');
  withFiles(command).action(check);
}
