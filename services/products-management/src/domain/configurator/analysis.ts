import type { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import { type Claim, State } from '../engine/index.js';
import type { OptionIndex } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Reason, Violation } from './answers.js';
import { reasonsOf } from './conflicts.js';
import { settled, type EngineClient } from './engine-client.js';
import { optionsIn, undecidedIn } from './states.js';
import { variantViolations } from './violations.js';
import type { Wording } from './wording.js';

/** What a product allows before anything is chosen. */
export interface Standing {
  readonly sellable: boolean;
  /** Absent for a product too complex to count. */
  readonly count?: string;
  /** In no valid configuration. */
  readonly dead: OptionIdentity[];
  /** In every one. */
  readonly core: OptionIdentity[];
  readonly undecided?: OptionIdentity[];
}

export interface Analysis extends Standing {
  /** Why the product cannot be sold. */
  readonly reasons: Reason[];
  /** Why each dead option is dead. */
  readonly why: Record<OptionIdentity, Reason[]>;
  readonly inapplicableRules: { rule: string; missingGroups: OptionGroupIdentity[] }[];
  /** The groups and options that the product names and the catalog lacks. */
  readonly missing: string[];
  readonly brokenVariants: { variant: string; sku: string; violations: Violation[] }[];
  readonly engine: EngineClient['kind'];
}

export async function standingOf(optionIndex: OptionIndex, engine: EngineClient): Promise<Standing> {
  const states = settled(await engine.states([]));
  const count = states.consistent ? await engine.count([]) : 0n;
  return {
    sellable: states.consistent,
    count: count === 'needs-circuit' ? undefined : String(count),
    dead: optionIndex.identities(optionsIn(states, State.Unavailable)),
    core: optionIndex.identities(optionsIn(states, State.Implied)),
    undecided: undecidedIn(optionIndex, states),
  };
}

async function reasonsFor(
  wording: Wording,
  engine: EngineClient,
  claim: Claim,
  hasTime: () => boolean,
): Promise<Reason[] | undefined> {
  const key = claim.kind === 'inconsistent' ? 'unsellable' : claim.option;
  const explanation = engine.explained.get(key) ?? (hasTime() ? await engine.explain([], claim) : undefined);
  if (typeof explanation !== 'object') return undefined;
  engine.explained.set(key, explanation);
  return reasonsOf(wording, explanation);
}

function missingFrom(resolved: ResolvedProduct): string[] {
  const { groups, options } = resolved.product.usage;
  return [
    ...groups.filter((id) => !resolved.catalogGroup(id)),
    ...options.filter((identity) => !resolved.catalogOption(identity)),
  ];
}

function brokenVariants({ resolved, language }: Wording): Analysis['brokenVariants'] {
  return resolved.variants
    .map((variant) => ({
      variant: variant.id,
      sku: variant.sku,
      violations: variantViolations(resolved, variant, language),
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
  for (const identity of standing.sellable ? standing.dead : []) {
    const option = optionIndex.option(identity)?.number ?? -1;
    const reasons = await reasonsFor(wording, engine, { kind: 'blocked', option }, hasTime);
    if (reasons) why[identity] = reasons;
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
    engine: engine.kind,
  };
}
