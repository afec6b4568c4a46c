import type { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import type { Reason, Violation } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { EngineClient } from '../configurator/engine-client.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { Checkup } from './checkup.js';
import type { FailedTest } from './failed-tests.js';
import type { HasTime } from './reasons.js';
import type { Standing } from './standing.js';
import { type Warning, warningsOf } from './warning.js';

interface Analysis extends Standing {
  /** Why the product cannot be sold. */
  readonly reasons: Reason[];
  /** Why each dead option is dead. */
  readonly why: Record<OptionIdentity, Reason[]>;
  /** Those of the dead that only stock, a date or a missing price keeps from sale. */
  readonly withheld: OptionIdentity[];
  readonly inapplicableRules: { rule: string; missingGroups: OptionGroupIdentity[] }[];
  /** The groups and options that the product names and the catalog lacks. */
  readonly missing: string[];
  readonly brokenVariants: { variant: string; sku: string; violations: Violation[] }[];
  readonly warnings: Warning[];
  readonly failedTests: FailedTest[];
  readonly engine: EngineClient['kind'];
}

function missingFrom(resolved: ResolvedProduct): string[] {
  const { groups, options } = resolved.product.usage;
  return [
    ...groups.filter((id) => !resolved.catalogGroup(id)),
    ...options.filter((identity) => !resolved.catalogOption(identity)),
  ];
}

/** Dead options are explained while `hasTime` holds. In a product that cannot be sold, `reasons` covers them all. */
export async function analyse(
  configurator: Configurator,
  hasTime: HasTime,
  currency?: string,
): Promise<Analysis> {
  const checkup = await Checkup.of(configurator, { currency });
  const { today, question } = checkup;
  const { resolved, optionIndex, wording, engine } = question;
  const why: Analysis['why'] = {};
  for (const option of today.sellable ? today.dead : []) {
    const reasons = await checkup.whyDead(option, hasTime);
    if (reasons.length > 0) why[option] = reasons;
  }
  return {
    ...today,
    reasons: await checkup.whyUnsellable(),
    why,
    withheld: today.dead.filter((option) => checkup.isWithheld(option)),
    inapplicableRules: resolved.inapplicableRules.map(([rule, named]) => ({
      rule: rule.id,
      missingGroups: named.filter((group) => !optionIndex.group(group)),
    })),
    missing: missingFrom(resolved),
    brokenVariants: checkup
      .brokenVariants()
      .map(({ variant: { id, sku }, violations }) => ({ variant: id, sku, violations })),
    warnings: warningsOf(wording, await checkup.doubts()),
    failedTests: checkup.failedTests(),
    engine: engine.kind,
  };
}
