import { optionReference, splitReference } from '@configurator/catalog-files/parsing/references.js';
import type { CatalogFile } from '@configurator/contracts';
import { counted, countText, firstLines, someOf } from '../shell/phrases.js';
import type { Effect, Effects } from '@configurator/catalog-files/importing/effects.js';
import type { Outcome } from '@configurator/catalog-files/importing/import-catalog.js';

const SIGNS = { created: '+', updated: '~', deleted: '-' } as const;

/** Deletions come first, so that a long list never hides one. */
export function changeLines(changes: Outcome['changes']): string[] {
  const sorted = changes.toSorted((a, b) => Number(b.action === 'deleted') - Number(a.action === 'deleted'));
  return firstLines(
    sorted.map(
      ({ kind, id, action, fields }) =>
        `  ${SIGNS[action]} ${kind} ${id}${fields?.length ? ` (${fields.join(', ')})` : ''}`,
    ),
  );
}

/** Shows `group:option` with the option's name, where one of the catalogs has it. */
export function optionLabels(...catalogs: CatalogFile[]): (reference: string) => string {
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

function effectLines(effect: Effect, label: (reference: string) => string): string[] {
  const { product, name, before, after, dying, revived } = effect;
  const counts = `${before ? countText(before.count) : 'new,'}${before ? ' ->' : ''} ${countText(after.count)}`;
  const lines = [`  ${name} (${product}): ${counts} configurations`];
  if (!after.sellable) lines.push(`    ${before?.sellable ? 'can no longer' : 'cannot'} be sold`);
  else if (before?.sellable === false) lines.push('    can be sold again');
  if (after.sellable && dying.length > 0)
    lines.push(`    ${before ? 'dies' : 'dead'}: ${someOf(dying.map(label), 20)}`);
  if (revived.length > 0) lines.push(`    comes back: ${someOf(revived.map(label), 20)}`);
  return lines;
}

function impactLines(
  { answered, message, products }: Effects,
  label: (reference: string) => string,
): string[] {
  const worstFirst = products.toSorted((a, b) => Number(a.after.sellable) - Number(b.after.sellable));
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

export function outcomeLines(
  { dryRun, catalogRevision, changes, impact }: Outcome,
  label: (reference: string) => string,
): string[] {
  const tally = Object.keys(SIGNS).flatMap((action) => {
    const count = changes.filter((change) => change.action === action).length;
    return count > 0 ? `${count.toLocaleString('en')} ${action}` : [];
  });
  const heading =
    changes.length > 0 ? `${counted(changes.length, 'change')} (${tally.join(', ')}):` : 'No changes.';
  const ending = `${dryRun ? 'This was a dry run: nothing was changed. ' : ''}The catalog is at revision ${catalogRevision}.`;
  const effects = impact && (changes.length > 0 || impact.message) ? impactLines(impact, label) : [];
  return [heading, ...changeLines(changes), ...effects, '', ending];
}
