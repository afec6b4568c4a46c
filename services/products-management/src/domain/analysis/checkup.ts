import type { OptionIdentity } from '@configurator/shared-kernel';
import { NO_CHOICES, type Reason, type Violation } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { Question } from '../configurator/question.js';
import { variantViolations } from '../configurator/violations.js';
import type { Variant } from '../products/variant.js';
import { DeadOptions } from './dead-options.js';
import { type FailedTest, failedTestsOf } from './failed-tests.js';
import { forcedExtraDoubts } from './forced-extras.js';
import { defaultDoubts } from './impossible-defaults.js';
import { missingPropertyDoubts, unappliedRuleDoubts } from './loose-ends.js';
import { negativeTotalDoubts } from './negative-totals.js';
import { ALWAYS, explanationOf, type HasTime, reasonsIn, sentencesOf } from './reasons.js';
import { type Standing, Standings } from './standing.js';
import { unpricedDoubts } from './unpriced.js';
import type { Doubt } from './warning.js';

interface Setting {
  /** Without one, that of the first price list. */
  readonly currency?: string;
  readonly standings?: Standings;
}

/** One product as its owner wants to know it. An analysis, a health line and a dry run are views of this. */
export class Checkup {
  readonly #deadInPrinciple: ReadonlySet<OptionIdentity>;
  readonly #deadOptions: DeadOptions;

  private constructor(
    readonly configurator: Configurator,
    readonly question: Question,
    readonly today: Standing,
    /** With everything in stock, in season and priced. */
    readonly inPrinciple: Standing,
  ) {
    this.#deadInPrinciple = new Set(inPrinciple.dead);
    this.#deadOptions = new DeadOptions(question);
  }

  static async of(
    configurator: Configurator,
    { currency, standings = new Standings() }: Setting = {},
  ): Promise<Checkup> {
    const question = configurator.question({ ...NO_CHOICES, currency });
    const { withheld } = question.terms;
    const today = await standings.of(question, withheld);
    return new Checkup(
      configurator,
      question,
      today,
      withheld.length > 0 ? await standings.of(question, []) : today,
    );
  }

  /** Whether only stock, a date or a missing price keeps this dead option from sale. */
  isWithheld(option: OptionIdentity): boolean {
    return !this.#deadInPrinciple.has(option);
  }

  whyDead(option: OptionIdentity, hasTime: HasTime = ALWAYS): Promise<Reason[]> {
    return this.#deadOptions.why(option, !this.isWithheld(option), hasTime);
  }

  async whyUnsellable(): Promise<Reason[]> {
    if (this.today.sellable) return [];
    const ruledOut = this.inPrinciple.sellable ? this.question.ruledOut : {};
    return reasonsIn(this.question, await explanationOf(this.question, { kind: 'inconsistent' }, ruledOut));
  }

  sentences(reasons: readonly Reason[]): string[] {
    return sentencesOf(this.question, reasons);
  }

  brokenVariants(): { variant: Variant; violations: Violation[] }[] {
    const { resolved, wording } = this.question;
    return resolved.variants
      .map((variant) => ({ variant, violations: variantViolations(resolved, variant, wording.language) }))
      .filter(({ violations }) => violations.length > 0);
  }

  failedTests(): FailedTest[] {
    return failedTestsOf(this.configurator);
  }

  /** Of a product that cannot be sold, only those that do not follow from that. */
  async doubts(): Promise<Doubt[]> {
    const { question, today, inPrinciple } = this;
    const { wording } = question;
    const dead = new Set(today.dead);
    const obstacleTo = (option: OptionIdentity): Promise<string[]> | undefined =>
      dead.has(option) ? this.whyDead(option).then((reasons) => this.sentences(reasons)) : undefined;
    return [
      ...unpricedDoubts(wording, inPrinciple.sellable ? this.#deadInPrinciple : new Set()),
      ...(await negativeTotalDoubts(question, this.configurator.period.instant)),
      ...unappliedRuleDoubts(wording),
      ...(inPrinciple.sellable ? await forcedExtraDoubts(question, new Set(inPrinciple.core)) : []),
      ...(today.sellable ? await defaultDoubts(question, obstacleTo) : []),
      ...this.brokenVariants().map(({ variant: { id, name, sku }, violations }): Doubt => ({
        code: 'VARIANT_BROKEN',
        variant: id,
        says: `The variant ${name} (${sku}) cannot be ordered. ${violations[0]?.message}`,
      })),
      ...missingPropertyDoubts(wording),
    ];
  }
}
