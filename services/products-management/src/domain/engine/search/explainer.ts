/**
 * Explanations in two steps: the selections are cut down against the whole model, and then the rules
 * against those selections. The second step takes the rules that one refutation used, and cuts them down
 * in a small solver that holds nothing else, so its cost does not grow with the model.
 */
import { type Network, variableOfOption } from '../network/network.js';
import type { Claim, Explanation, Options } from '../reasoner.js';
import { ascending } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { Marks } from './diagram-propagator.js';
import { Encoding, nameRules, rulesOf } from './encoding.js';

/** Whether a valid configuration has all of `present` and none of `absent`. */
type Oracle = (present: Options, absent: Options) => boolean;

/** Rules that each hold only while their guard is assumed. */
class GuardedRules {
  private readonly encoding: Encoding;
  private readonly guards: number[];
  private readonly ruleOf: Map<number, number>;

  constructor(
    private readonly network: Network,
    rules: readonly number[],
    private readonly marks = new Marks(network),
  ) {
    this.encoding = new Encoding(network, marks);
    this.ruleOf = new Map(rules.map((rule) => [this.encoding.addRule(rule), rule]));
    this.guards = [...this.ruleOf.keys()];
  }

  /** Just the rules that a refutation uses. There must be one. */
  used(present: Options, absent: Options, meter: Meter): GuardedRules {
    const { solver } = this.encoding;
    solver.solve(this.guards.concat(this.encoding.assuming(present, absent)), meter);
    return new GuardedRules(this.network, this.rulesWith(solver.core()), this.marks);
  }

  minimal(present: Options, absent: Options, meter: Meter): number[] {
    const given = this.encoding.assuming(present, absent);
    const fails = (guards: readonly number[]): boolean =>
      !this.encoding.solver.solve(given.concat(guards), meter);
    return this.rulesWith(minimalSubset(this.guards, fails));
  }

  private rulesWith(guards: readonly number[]): number[] {
    return guards.flatMap((guard) => this.ruleOf.get(guard) ?? []).sort(ascending);
  }
}

export class Explainer {
  private everything: GuardedRules | undefined;

  constructor(private readonly network: Network) {}

  explain(selections: Options, claim: Claim, isPossible: Oracle, meter: Meter): Explanation | undefined {
    const { network } = this;
    const chosen = claim.kind === 'blocked' ? [claim.option] : [];
    const absent = claim.kind === 'implied' ? [claim.option] : [];
    const replaced = chosen.map((option) => variableOfOption(network, option));
    const suspects = selections.filter((option) => !replaced.includes(variableOfOption(network, option)));
    const fails = (some: Options): boolean => !isPossible(chosen.concat(some), absent);
    if (!fails(suspects)) return undefined;
    const blamed = new Set(minimalSubset(suspects, fails));
    const present = [...chosen, ...blamed];
    this.everything ??= new GuardedRules(network, rulesOf(network));
    const rules = this.everything.used(present, absent, meter).minimal(present, absent, meter);
    return { selections: selections.filter((option) => blamed.has(option)), ...nameRules(network, rules) };
  }
}

/** QuickXplain: halves the items, which fail together, and keeps of each half what the other needs. */
function minimalSubset(items: readonly number[], fails: (some: readonly number[]) => boolean): number[] {
  const needed = (given: readonly number[], candidates: readonly number[], grown: boolean): number[] => {
    if (grown && fails(given)) return [];
    if (candidates.length <= 1) return [...candidates];
    const front = candidates.slice(0, candidates.length >> 1);
    const ofBack = needed(given.concat(front), candidates.slice(front.length), true);
    return needed(given.concat(ofBack), front, ofBack.length > 0).concat(ofBack);
  };
  return needed([], items, true);
}
