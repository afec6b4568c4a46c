import { optionReference, splitReference } from '@configurator/catalog-files/parsing/references.js';
import type { CatalogFile, ProductImportReport } from '@configurator/contracts';
import { counted, countText, firstLines, someOf } from '../shell/phrases.js';
import type { Effect, Effects } from '@configurator/catalog-files/importing/effects.js';
import type { Outcome } from '@configurator/catalog-files/importing/import-catalog.js';
import { changeLines, type Label, SIGNS } from './change-lines.js';

/** Shows `group:option` with the option's name, where one of the catalogs has it. */
export function optionLabels(...catalogs: CatalogFile[]): Label {
  const groups = catalogs.flatMap(({ groups = [] }) => groups);
  const names = new Map(
    groups.flatMap((group) => group.options.map(({ id, name }) => [optionReference(group.id, id), name])),
  );
  return (reference) => {
    const name = names.get(reference);
    return name === undefined || splitReference(reference).option === name
      ? reference
      : `${name} (${reference})`;
  };
}

function dyingLines({ before, dying, why = {} }: Effect, label: Label): string[] {
  if (dying.length === 0) return [];
  const reasons = new Set(Object.values(why).flat());
  return [
    `    ${before ? 'dies' : 'dead'}: ${someOf(dying.map(label), 20)}`,
    ...[...reasons].map((reason) => `      ${reason}`),
  ];
}

function effectLines(effect: Effect, label: Label): string[] {
  const { product, name, created, after, revived, reasons = [], warnings = [], failedTests = [] } = effect;
  const before = created ? undefined : effect.before;
  const counts = `${before ? countText(before.count) : 'new,'}${before ? ' ->' : ''} ${countText(after.count)}`;
  const lines = [`  ${name} (${product}): ${counts} configurations`];
  if (!after.sellable) lines.push(`    ${before?.sellable ? 'can no longer' : 'cannot'} be sold`);
  else if (before?.sellable === false) lines.push('    can be sold again');
  return [
    ...lines,
    ...(after.sellable
      ? dyingLines({ ...effect, before }, label)
      : reasons.map((reason) => `      ${reason}`)),
    ...(revived.length > 0 ? [`    comes back: ${someOf(revived.map(label), 20)}`] : []),
    ...failedTests.map(({ message }) => `    fails: ${message}`),
    ...warnings.map(({ message }) => `    warning: ${message}`),
  ];
}

function harmOf({ after, dying, warnings = [], failedTests = [] }: Effect): number {
  return after.sellable ? Math.sign(dying.length + warnings.length + failedTests.length) : 2;
}

function impactLines({ answered, message, products }: Effects, label: Label): string[] {
  const worstFirst = products.toSorted((a, b) => harmOf(b) - harmOf(a));
  const lines = firstLines(
    worstFirst.flatMap((effect) => effectLines(effect, label)),
    100,
  );
  if (!answered || message) lines.push(`  ${message ?? 'The products service did not answer.'}`);
  return [
    '',
    answered ? 'Effect on products:' : 'The effect on products is not known:',
    ...(lines.length > 0 ? lines : ['  none']),
  ];
}

export function outcomeLines(outcome: Outcome | ProductImportReport, label: Label): string[] {
  const { dryRun, changes, impact } = outcome;
  const standing =
    'catalogRevision' in outcome
      ? `The catalog is at revision ${outcome.catalogRevision}.`
      : `The products are at revision ${outcome.revision}.`;
  const tally = Object.keys(SIGNS).flatMap((action) => {
    const count = changes.filter((change) => change.action === action).length;
    return count > 0 ? `${count.toLocaleString('en')} ${action}` : [];
  });
  const heading =
    changes.length > 0 ? `${counted(changes.length, 'change')} (${tally.join(', ')}):` : 'No changes.';
  const ending = `${dryRun ? 'This was a dry run: nothing was changed. ' : ''}${standing}`;
  const effects = impact && (changes.length > 0 || impact.message) ? impactLines(impact, label) : [];
  return [heading, ...changeLines(changes, label), ...effects, '', ending];
}
