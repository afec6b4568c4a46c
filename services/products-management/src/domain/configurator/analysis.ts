import type { Analysis, Reason } from '@configurator/contracts';
import { type Claim, type Explanation, State } from '../engine/index.js';
import type { OptionIndex } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { usageOf } from '../products/usage.js';
import { reasonsOf } from './conflicts.js';
import { settled, type EngineClient } from './engine-client.js';
import { optionsIn, undecidedIn } from './states.js';
import { optionViolations } from './validate.js';
import type { Wording } from './wording.js';

export type Standing = Pick<Analysis, 'sellable' | 'count' | 'dead' | 'core' | 'undecided'>;

export async function standingOf(optionIndex: OptionIndex, engine: EngineClient): Promise<Standing> {
  const states = settled(await engine.ask('survey', []));
  const count = states.consistent ? await engine.ask('count', []) : 0n;
  return {
    sellable: states.consistent,
    count: count === 'needs-circuit' ? undefined : String(count),
    dead: optionIndex.references(optionsIn(states, State.Unavailable)),
    core: optionIndex.references(optionsIn(states, State.Implied)),
    undecided: undecidedIn(optionIndex, states),
  };
}

/** Kept, so that a second analysis is quick and goes on where the first ran out of time. */
const explanations = new WeakMap<EngineClient, Map<string, Explanation>>();

async function reasonsFor(
  wording: Wording,
  engine: EngineClient,
  claim: Claim,
  hasTime: () => boolean,
): Promise<Reason[] | undefined> {
  const known = explanations.get(engine) ?? new Map<string, Explanation>();
  explanations.set(engine, known);
  const key = JSON.stringify(claim);
  const explanation = known.get(key) ?? (hasTime() ? await engine.ask('explain', [], claim) : undefined);
  if (typeof explanation !== 'object') return undefined;
  known.set(key, explanation);
  return reasonsOf(wording, explanation);
}

function missingFrom(resolved: ResolvedProduct): string[] {
  const { groups, options } = usageOf(resolved.product);
  return [
    ...groups.filter((id) => !resolved.catalogGroup(id)),
    ...options.filter((reference) => !resolved.catalogOption(reference)),
  ];
}

function brokenVariants({ resolved, language }: Wording): Analysis['brokenVariants'] {
  return resolved.variants
    .map(({ id, sku, selections }) => ({
      variant: id,
      sku,
      violations: optionViolations(resolved, selections, language),
    }))
    .filter(({ violations }) => violations.length > 0);
}

/** Dead options are explained while `hasTime` holds. In a product that cannot be sold, `reasons` covers them all. */
export async function analyse(
  wording: Wording,
  engine: EngineClient,
  hasTime: () => boolean,
): Promise<Analysis> {
  const { resolved } = wording;
  const { optionIndex } = resolved;
  const standing = await standingOf(optionIndex, engine);
  const why: Analysis['why'] = {};
  for (const reference of standing.sellable ? standing.dead : []) {
    const option = optionIndex.option(reference)?.number ?? -1;
    const reasons = await reasonsFor(wording, engine, { kind: 'blocked', option }, hasTime);
    if (reasons) why[reference] = reasons;
  }
  const reasons = standing.sellable
    ? []
    : await reasonsFor(wording, engine, { kind: 'inconsistent' }, () => true);
  return {
    ...standing,
    reasons: reasons ?? [],
    why,
    inapplicableRules: resolved.inapplicableRules.map(([rule, named]) => ({
      rule: rule.id,
      missingGroups: named.filter((group) => !optionIndex.group(group)),
    })),
    missing: missingFrom(resolved),
    brokenVariants: brokenVariants(wording),
    engine: engine.engine,
  };
}
