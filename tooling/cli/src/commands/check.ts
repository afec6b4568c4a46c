import type { Command } from 'commander';
import { remarkText } from '@configurator/catalog-files/parsing/faults.js';
import { readFiles, type ReadFlags, withFiles } from '../shell/arguments.js';
import { checkCatalog, type Verdict } from './check-catalog.js';
import { EXIT } from '../shell/failure.js';
import { optionLabels } from './report.js';
import { counted, countText, firstLines, someOf } from '../shell/phrases.js';
import { print, printJson } from '../shell/terminal.js';

function verdictLines(verdict: Verdict, label: (reference: string) => string): string[] {
  const { product, name, sellable, count, reasons, dead, inapplicableRules } = verdict;
  const title = product === undefined ? name : `${name} (${product})`;
  const unused = inapplicableRules.map(({ rule }) => rule);
  const deadLines = dead.map(
    (each) =>
      `  ${remarkText({ ...each, message: `${label(each.option)} is dead. ${each.reasons.join(' ')}` })}`,
  );
  return [
    sellable
      ? `${title}: ${countText(count)} configurations, ${counted(dead.length, 'dead option')}`
      : remarkText({ ...verdict, message: `${title} cannot be sold.` }),
    ...firstLines([...reasons.map((reason) => `  ${reason}`), ...deadLines]),
    ...(unused.length > 0
      ? [`  Rules that name groups it does not offer, and so do not apply: ${someOf(unused)}`]
      : []),
  ];
}

async function check(files: string[], flags: ReadFlags & { allowDead?: boolean }): Promise<void> {
  const read = await readFiles(files, flags);
  const products = await checkCatalog(read);
  const unsellable = products.filter(({ sellable }) => !sellable).length;
  const dead = products.reduce((sum, product) => sum + product.dead.length, 0);
  const passed = unsellable === 0 && (dead === 0 || flags.allowDead === true);
  if (!passed) process.exitCode = EXIT.refused;
  if (flags.json) {
    printJson({ passed, products, warnings: read.warnings });
    return;
  }
  const label = optionLabels(read.catalog);
  const { groups = [], rules = [] } = read.catalog;
  const options = groups.reduce((sum, group) => sum + group.options.length, 0);
  const size = [counted(groups.length, 'group'), counted(options, 'option'), counted(rules.length, 'rule')];
  print([
    ...products.flatMap((verdict) => verdictLines(verdict, label)),
    passed
      ? `Passed: ${size.join(', ')}.`
      : `Failed: ${counted(unsellable, 'unsellable product')}, ${counted(dead, 'dead option')}.`,
  ]);
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .summary('find mistakes, dead options and unsellable products, offline')
    .description(
      'Checks a whole catalog without any service. It exits with 1 for a mistake, a product that cannot be sold, or an option that is not retired and yet can never be chosen.',
    )
    .option('--allow-dead', 'report dead options, but pass')
    .option('--json', 'print the result as JSON');
  withFiles(command).action(check);
}
