import type { Category } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { faultsAt, finding, type Finding, repeatFindings } from '../product-edits/finding.js';
import type { Section } from '../product-edits/plan.js';
import { categoryBreaches } from './breaches.js';
import { MOST_LEVELS, type Taxonomy } from './taxonomy.js';

function repeatedAttributes({ required = [], optional = [] }: Category): Finding[] {
  return repeatFindings('attribute', [...required, ...optional], (index) =>
    index < required.length ? ['required', index] : ['optional', index - required.length],
  );
}

/** The categories that have, at or below them, one that is too deep. */
function overgrown(taxonomy: Taxonomy): Set<string> {
  const lineages = [...taxonomy.categories.keys()].map((id) => taxonomy.lineage(id));
  return new Set(lineages.filter((lineage) => new Set(lineage).size > MOST_LEVELS).flat());
}

function parentProblem(taxonomy: Taxonomy, id: string, tooDeep: ReadonlySet<string>): string | undefined {
  const lineage = taxonomy.lineage(id);
  const again = lineage.indexOf(id, 1);
  if (again > 0) return `A category cannot lie below itself: ${lineage.slice(0, again + 1).join(' → ')}.`;
  return tooDeep.has(id) ? `With "${id}" there, the tree has more than ${MOST_LEVELS} levels.` : undefined;
}

export function categoryFaults({ edits }: Section<Category>, taxonomy: Taxonomy): Fault[] {
  const tooDeep = edits.length > 0 ? overgrown(taxonomy) : new Set<string>();
  return edits.flatMap(({ before, after, path }) => {
    const problem = before?.parent === after.parent ? undefined : parentProblem(taxonomy, after.id, tooDeep);
    const findings = [
      ...(problem === undefined ? [] : [finding('INVALID_CATEGORY', problem, ['parent'])]),
      ...categoryBreaches(taxonomy, after),
      ...repeatedAttributes(after),
    ];
    return faultsAt(findings, path, { category: after.id });
  });
}
