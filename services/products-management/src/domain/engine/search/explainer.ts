/**
 * Explanations in two steps: the options that were selected or ruled out are cut down against the whole model,
 * and then the rules against those options. The second step takes the rules that one refutation used, and cuts them down
 * in a small solver that holds nothing else, so its cost does not grow with the model.
 */
import { type Network, variableOfOption } from '../network/network.js';
import { Narrowing } from '../numbers/narrowing.js';
import { type Claim, type Explanation, type Options, refusalsInForce, type RuledOut } from '../reasoner.js';
import { ascending } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { Marks } from './diagram-propagator.js';
import { Encoding, nameRules, rulesOf, withSinglesFirst } from './encoding.js';

/** Whether a valid configuration has all of `present`, and none of `absent` or of the excluded values. */
type Oracle = (present: Options, absent: Options, excluded: readonly number[]) => boolean;

/** Gives the literals that hold throughout, in whichever encoding is asked. */
type Given = (encoding: Encoding) => number[];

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
  used(givenIn: Given, meter: Meter): GuardedRules {
    const { solver } = this.encoding;
    solver.solve(this.guards.concat(givenIn(this.encoding)), meter);
    const rules = withSinglesFirst(this.network, this.rulesWith(solver.core()));
    return new GuardedRules(this.network, rules, this.marks);
  }

  minimal(givenIn: Given, meter: Meter): number[] {
    const fails = (assumed: readonly number[]): boolean => !this.encoding.solver.solve(assumed, meter);
    return this.rulesWith(minimalSubset(this.guards, fails, givenIn(this.encoding)));
  }

  private rulesWith(guards: readonly number[]): number[] {
    const rules: number[] = [];
    for (const guard of guards) if (this.ruleOf.has(guard)) rules.push(this.ruleOf.get(guard)!);
    return rules.sort(ascending);
  }
}

export class Explainer {
  private everything: GuardedRules | undefined;

  constructor(private readonly network: Network) {}

  explain(
    selections: Options,
    claim: Claim,
    ruledOut: RuledOut,
    isPossible: Oracle,
    meter: Meter,
  ): Explanation | undefined {
    const { network } = this;
    const chosen = claim.kind === 'blocked' ? [claim.option] : [];
    const avoided = claim.kind === 'implied' ? [claim.option] : [];
    const replaced = chosen.map((option) => variableOfOption(network, option));
    const standing = selections.filter((option) => !replaced.includes(variableOfOption(network, option)));
    const { quantities = [], inputs = [] } = ruledOut;
    // Earlier suspects are blamed sooner.
    const suspects = [
      ...suspectsIn('withheld', ruledOut.withheld ?? []),
      ...suspectsIn('declined', refusalsInForce([...selections, ...chosen], ruledOut)),
      ...suspectsIn('selections', standing),
      ...suspectsIn(
        'quantities',
        quantities.map(({ of }) => of),
      ),
      ...suspectsIn(
        'inputs',
        inputs.map(({ of }) => of),
      ),
    ];
    const assuming = (some: readonly Suspect[]): [present: Options, absent: Options] => {
      const [present, absent] = [[...chosen], [...avoided]];
      for (const { list, option } of some) {
        if (list === 'selections') present.push(option);
        else if (list === 'withheld' || list === 'declined') absent.push(option);
      }
      return [present, absent];
    };
    const excluded = (some: readonly Suspect[]): number[] =>
      quantities.length + inputs.length === 0
        ? []
        : new Narrowing(network, {
            quantities: quantities.filter(({ of }) => optionsIn('quantities', some).includes(of)),
            inputs: inputs.filter(({ of }) => optionsIn('inputs', some).includes(of)),
          }).excluded();
    const fails = (some: readonly Suspect[]): boolean => !isPossible(...assuming(some), excluded(some));
    if (!fails(suspects)) return undefined;
    const blamed = minimalSubset(suspects, fails);
    const given: Given = (encoding) => [
      ...encoding.excluding(excluded(blamed)),
      ...encoding.assuming(...assuming(blamed)),
    ];
    this.everything ??= new GuardedRules(network, rulesOf(network));
    const rules = this.everything.used(given, meter).minimal(given, meter);
    return {
      selections: optionsIn('selections', blamed),
      declined: optionsIn('declined', blamed),
      withheld: optionsIn('withheld', blamed),
      quantities: optionsIn('quantities', blamed),
      inputs: optionsIn('inputs', blamed),
      ...nameRules(network, rules),
    };
  }
}

interface Suspect {
  readonly list: 'selections' | 'declined' | 'withheld' | 'quantities' | 'inputs';
  /** Or input. */
  readonly option: number;
}

function suspectsIn(list: Suspect['list'], options: Options): Suspect[] {
  return Array.from(options, (option) => ({ list, option }));
}

function optionsIn(list: Suspect['list'], suspects: readonly Suspect[]): number[] {
  const options: number[] = [];
  for (const suspect of suspects) if (suspect.list === list) options.push(suspect.option);
  return options;
}

/** QuickXplain: halves the items, which fail together with those `given`, and keeps of each half what the other needs. */
function minimalSubset<Item>(
  items: readonly Item[],
  fails: (some: readonly Item[]) => boolean,
  given: readonly Item[] = [],
): Item[] {
  const assumed = [...given];
  const needed = (candidates: readonly Item[], beside: readonly Item[]): Item[] => {
    for (const item of beside) assumed.push(item);
    const found = beside.length > 0 && fails(assumed) ? [] : halved(candidates);
    for (let left = beside.length; left > 0; left--) assumed.pop();
    return found;
  };
  const halved = (candidates: readonly Item[]): Item[] => {
    if (candidates.length <= 1) return [...candidates];
    const front = candidates.slice(0, candidates.length >> 1);
    const ofBack = needed(candidates.slice(front.length), front);
    return [...needed(front, ofBack), ...ofBack];
  };
  return fails(assumed) ? [] : halved(items);
}
