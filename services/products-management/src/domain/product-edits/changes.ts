import { type ChangeOf, describeChanges, differingFields } from '@configurator/shared-kernel';
import { type Definitions, identityOf, type Kind, KINDS, SECTIONS } from './entries.js';
import type { Plan, PlannedPut } from './plan.js';
import { type PriceChange, priceChanges } from './price-changes.js';
import { mapInSteps, type Steps } from './steps.js';

export interface Change extends ChangeOf<Kind> {
  readonly prices?: PriceChange[];
}

export function changeOf(kind: Kind, { before, after }: PlannedPut<Definitions[Kind]>): Change {
  const id = identityOf(kind, after);
  if (!before) return { kind, id, action: 'created' };
  const fields = differingFields(
    before,
    after,
    Object.keys({ ...before, ...after }) as (keyof typeof after)[],
  );
  const prices = 'offers' in before && 'offers' in after ? priceChanges(before.prices, after.prices) : [];
  return { kind, id, action: 'updated', fields, ...(prices.length > 0 && { prices }) };
}

export function* changesOf(plan: Plan): Steps<Change[]> {
  const changes: Change[][] = [];
  for (const kind of KINDS) {
    const puts: readonly PlannedPut<Definitions[Kind]>[] = plan[kind].puts;
    changes.push(plan[kind].deleted.map((id) => ({ kind, id, action: 'deleted' })));
    changes.push(yield* mapInSteps(puts, (put) => changeOf(kind, put)));
  }
  return changes.flat();
}

/** Such as "Import: 2 products created, 1 variant deleted". */
export function summaryOf(changes: readonly Change[], occasion?: string): string {
  const summary = describeChanges(changes, SECTIONS);
  return occasion === undefined ? summary : `${occasion}: ${summary}`;
}
