import { type Change, changesOf, summaryOf } from '../../domain/catalog/changes.js';
import type { ChangeRequest } from '../../domain/catalog/plan.js';
import type { OpenCatalog } from '../../domain/catalog/catalog.js';
import { OptionGroup } from '../../domain/option-group/option-group.js';
import { examineChange } from './examine-change.js';

/** More than a revision can create of either kind, so positions rise from one revision to the next. */
const POSITIONS_PER_REVISION = 1_000_000;

/** The one way to change the catalog. A request that changes nothing makes no revision. */
export async function applyChange(
  catalog: OpenCatalog,
  request: ChangeRequest,
  occasion?: string,
): Promise<Change[]> {
  const { plan, counts } = await examineChange(catalog, request);
  const changes = changesOf(plan);
  if (changes.length === 0) return changes;

  const { stamp } = catalog;
  const end = catalog.revision * POSITIONS_PER_REVISION;
  const groups = plan.groups.writes.map(({ before, after, index, position = end + index }) => ({
    before,
    after: before?.revised(after, position, stamp) ?? OptionGroup.create(after, position, stamp),
  }));
  const rules = plan.rules.writes.map(({ before, after, index, position = end + index }) => ({
    before,
    after: { definition: after, position, stamp },
  }));
  await catalog.save({
    groups: { kept: groups, deleted: plan.groups.deleted },
    rules: { kept: rules, deleted: plan.rules.deleted },
    standing: { ...counts, stamp },
    summary: [occasion, summaryOf(changes)].filter(Boolean).join(': '),
    changes,
  });
  return changes;
}
