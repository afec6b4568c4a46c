import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Checkup } from './checkup.js';
import type { FailedTest } from './failed-tests.js';
import type { HasTime } from './reasons.js';
import { type Warning, warningsOf } from './warning.js';

const MOST_DEAD = 100;

/** What is wrong with a product today, in sentences. */
export interface Health {
  readonly health: 'unsellable' | 'attention' | 'fine' | 'unknown';
  readonly count?: string;
  readonly reasons: string[];
  readonly deadCount: number;
  readonly dead: { option: OptionIdentity; name: string; withheld: boolean; reasons: string[] }[];
  readonly warnings: Warning[];
  readonly failedTests: FailedTest[];
}

export const UNKNOWN_HEALTH: Health = {
  health: 'unknown',
  reasons: [],
  deadCount: 0,
  dead: [],
  warnings: [],
  failedTests: [],
};

export async function healthOf(checkup: Checkup, hasTime: HasTime): Promise<Health> {
  const { sellable, count, dead: all } = checkup.today;
  const { optionIndex, wording } = checkup.question;
  const unmeant = sellable ? all.filter((option) => !optionIndex.option(option)?.option.retired) : [];
  const dead: Health['dead'] = [];
  for (const option of unmeant.slice(0, MOST_DEAD)) {
    const reasons = checkup.sentences(await checkup.whyDead(option, hasTime));
    dead.push({ option, name: wording.name(option), withheld: checkup.isWithheld(option), reasons });
  }
  const warnings = warningsOf(wording, await checkup.doubts());
  const failedTests = checkup.failedTests();
  const needsAttention = dead.length + warnings.length + failedTests.length > 0;
  const ifSellable = needsAttention ? 'attention' : 'fine';
  const reasons = checkup.sentences(await checkup.whyUnsellable());
  return {
    health: sellable ? ifSellable : 'unsellable',
    count,
    reasons,
    deadCount: unmeant.length,
    dead,
    warnings,
    failedTests,
  };
}
