import type { Analysis, Reason } from '@configurator/contracts';
import { type Claim, type Explanation, State } from '../engine/index.js';
import type { Layout } from '../offering/layout.js';
import type { Offering } from '../offering/offering.js';
import { usageOf } from '../product/usage.js';
import { reasonsOf } from './conflicts.js';
import { settled, type Solver } from './solver.js';
import { optionsIn, undecidedIn } from './states.js';
import { optionViolations } from './validate.js';
import type { Wording } from './wording.js';

export type Standing = Pick<Analysis, 'sellable' | 'count' | 'dead' | 'core' | 'undecided'>;

export async function standingOf(layout: Layout, solver: Solver): Promise<Standing> {
  const states = settled(await solver.ask('survey', []));
  const count = states.consistent ? await solver.ask('count', []) : 0n;
  return {
    sellable: states.consistent,
    count: count === 'needs-circuit' ? undefined : String(count),
    dead: layout.references(optionsIn(states, State.Unavailable)),
    core: layout.references(optionsIn(states, State.Implied)),
    undecided: undecidedIn(layout, states),
  };
}

/** Kept, so that a second analysis is quick and goes on where the first ran out of time. */
const explanations = new WeakMap<Solver, Map<string, Explanation>>();

async function reasonsFor(
  wording: Wording,
  solver: Solver,
  claim: Claim,
  hasTime: () => boolean,
): Promise<Reason[] | undefined> {
  const known = explanations.get(solver) ?? new Map<string, Explanation>();
  explanations.set(solver, known);
  const key = JSON.stringify(claim);
  const explanation = known.get(key) ?? (hasTime() ? await solver.ask('explain', [], claim) : undefined);
  if (typeof explanation !== 'object') return undefined;
  known.set(key, explanation);
  return reasonsOf(wording, explanation);
}

function missingFrom(offering: Offering): string[] {
  const { groups, options } = usageOf(offering.product);
  return [
    ...groups.filter((id) => !offering.catalogGroup(id)),
    ...options.filter((reference) => !offering.catalogOption(reference)),
  ];
}

function brokenVariants({ offering, language }: Wording): Analysis['brokenVariants'] {
  return offering.variants
    .map(({ id, sku, selections }) => ({
      variant: id,
      sku,
      violations: optionViolations(offering, selections, language),
    }))
    .filter(({ violations }) => violations.length > 0);
}

/** Dead options are explained while `hasTime` holds. In a product that cannot be sold, `reasons` covers them all. */
export async function analyse(wording: Wording, solver: Solver, hasTime: () => boolean): Promise<Analysis> {
  const { offering } = wording;
  const { layout } = offering;
  const standing = await standingOf(layout, solver);
  const why: Analysis['why'] = {};
  for (const reference of standing.sellable ? standing.dead : []) {
    const option = layout.option(reference)?.number ?? -1;
    const reasons = await reasonsFor(wording, solver, { kind: 'blocked', option }, hasTime);
    if (reasons) why[reference] = reasons;
  }
  const reasons = standing.sellable
    ? []
    : await reasonsFor(wording, solver, { kind: 'inconsistent' }, () => true);
  return {
    ...standing,
    reasons: reasons ?? [],
    why,
    inapplicableRules: offering.inapplicableRules.map(([rule, named]) => ({
      rule: rule.id,
      missingGroups: named.filter((group) => !layout.group(group)),
    })),
    missing: missingFrom(offering),
    brokenVariants: brokenVariants(wording),
    engine: solver.engine,
  };
}
