import { type Fault, faultAt } from '@configurator/shared-kernel';
import { repeatFaults } from '../values/repeats.js';
import type { Category, CategoryIdentity } from './definitions.js';
import { categoryMismatches } from './mismatches.js';
import { MOST_LEVELS, type Taxonomy } from './taxonomy.js';

function repeatedAttributes({ required = [], optional = [] }: Category): Fault[] {
  return repeatFaults('attribute', [...required, ...optional], (index) =>
    index < required.length ? ['required', index] : ['optional', index - required.length],
  );
}

/** The categories that have, at or below them, one that is too deep. */
function overgrown(taxonomy: Taxonomy): Set<string> {
  const lineages = [...taxonomy.categories.values()].map(({ id }) => taxonomy.lineage(id));
  return new Set(lineages.filter((lineage) => new Set(lineage).size > MOST_LEVELS).flat());
}

function parentFaults(taxonomy: Taxonomy, id: CategoryIdentity, tooDeep: ReadonlySet<string>): Fault[] {
  const invalid = (message: string): Fault[] => [faultAt(['parent'], 'INVALID_CATEGORY', message)];
  const lineage = taxonomy.lineage(id);
  const again = lineage.indexOf(id, 1);
  if (again > 0)
    return invalid(`A category cannot lie below itself: ${lineage.slice(0, again + 1).join(' → ')}.`);
  return tooDeep.has(id) ? invalid(`With "${id}" there, the tree has more than ${MOST_LEVELS} levels.`) : [];
}

/** Checks categories against the taxonomy that has them. Only one that has moved is blamed for the tree's shape. */
export function categoryChecker(taxonomy: Taxonomy): (category: Category, before?: Category) => Fault[] {
  let tooDeep: Set<string> | undefined;
  return (category, before) => [
    ...(before?.parent === category.parent
      ? []
      : parentFaults(taxonomy, category.id, (tooDeep ??= overgrown(taxonomy)))),
    ...categoryMismatches(taxonomy, category).map(({ fault }) => fault),
    ...repeatedAttributes(category),
  ];
}
