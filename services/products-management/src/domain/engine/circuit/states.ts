/**
 * States from two sweeps. Going up, a node holds if it has a solution that fits the selections. Going down,
 * a node is wanted if everything around it fits, whether or not it holds itself. A leaf that is wanted can
 * therefore be chosen, in place of its group's choice and whether or not it was declined.
 */
import { optionAt } from '../network/network.js';
import { type Options, State, type States } from '../reasoner.js';
import { range } from '../support/lists.js';
import type { Circuit } from './circuit.js';
import type { Restriction } from './restriction.js';

const HOLDS = 1;
const WANTED = 2;
const BOTH = 3;

/** Where each stretch of nodes of one kind begins, and the first of them for each part. Both end with one more. */
function stretchesOf({ isAnd, firstNode }: Circuit): { starts: Int32Array; firstOfPart: Int32Array } {
  const starts: number[] = [];
  const firstOfPart = firstNode.map((first, part) => {
    const place = starts.length;
    for (let node = first; node < (firstNode[part + 1] ?? 0); node++)
      if (node === first || isAnd[node] !== isAnd[node - 1]) starts.push(node);
    return place;
  });
  return { starts: Int32Array.from([...starts, isAnd.length]), firstOfPart };
}

export class StateSweep {
  /** By node: whether it holds, and whether it is wanted. */
  private readonly marks: Uint8Array;
  private readonly stretches: ReturnType<typeof stretchesOf>;

  constructor(private readonly circuit: Circuit) {
    this.marks = new Uint8Array(circuit.isAnd.length);
    this.stretches = stretchesOf(circuit);
  }

  /** The states before the shopper has said anything, which untouched parts keep. */
  baseline(offered: Uint8Array, withheld: Options): States {
    const { network, roots, satisfiable } = this.circuit;
    const parts = range(0, roots.length);
    const options = new Uint8Array(network.valueOfOption.length).fill(State.Blocked);
    const consistent = this.failing(offered, parts).length === 0 && satisfiable;
    if (consistent) for (const part of parts) this.report(part, options, true);
    for (const option of withheld) options[option] = State.Blocked;
    return {
      consistent,
      options: options.map((state) => (state === State.Blocked ? State.Unavailable : state)),
    };
  }

  /** Marks nothing as selected. */
  states({ allowed, parts }: Restriction, baseline: States): States {
    const options = baseline.options.slice();
    const failing = this.failing(allowed, baseline.consistent ? parts : []);
    if (!baseline.consistent) return { consistent: false, options };
    if (failing.length === 0) {
      for (const part of parts) this.report(part, options, true);
      return { consistent: true, options };
    }
    for (let option = 0; option < options.length; option++) {
      if (options[option] !== State.Unavailable) options[option] = State.Blocked;
    }
    if (failing.length === 1) this.report(failing[0]!, options, false);
    return { consistent: false, options };
  }

  /** After `states`, for a leaf of a part that it touched. */
  isWanted(leaf: number): boolean {
    return this.marks[leaf]! >= WANTED;
  }

  isPossible({ allowed, parts }: Restriction): boolean {
    return this.circuit.satisfiable && this.failing(allowed, parts).length === 0;
  }

  /** Sweeps these parts up, and returns those without a solution. */
  private failing(allowed: Uint8Array, parts: readonly number[]): number[] {
    this.marks.set(allowed);
    const failing: number[] = [];
    for (const part of parts) if (this.up(part) !== HOLDS) failing.push(part);
    return failing;
  }

  /** Leaves no node of the part wanted, and gives the mark of its root. */
  private up(part: number): number {
    const { marks } = this;
    const { left, right, isAnd, roots } = this.circuit;
    const { starts, firstOfPart } = this.stretches;
    for (let stretch = firstOfPart[part]!, last = firstOfPart[part + 1]!; stretch < last; stretch++) {
      let node = starts[stretch]!;
      const end = starts[stretch + 1]!;
      if (isAnd[node] === 1)
        for (; node < end; node++) marks[node] = marks[left[node]!]! & marks[right[node]!]!;
      else for (; node < end; node++) marks[node] = marks[left[node]!]! | marks[right[node]!]!;
    }
    return marks[roots[part]!]!;
  }

  private down(part: number): void {
    const { marks } = this;
    const { left, right, isAnd, roots } = this.circuit;
    const { starts, firstOfPart } = this.stretches;
    marks[roots[part]!]! |= WANTED;
    for (let stretch = firstOfPart[part + 1]! - 1, first = firstOfPart[part]!; stretch >= first; stretch--) {
      const start = starts[stretch]!;
      // An input of an "and" is wanted only if the other one holds.
      const anyway = isAnd[start] === 1 ? 0 : WANTED;
      for (let node = starts[stretch + 1]! - 1; node >= start; node--) {
        if (marks[node]! < WANTED) continue;
        const one = left[node]!;
        const other = right[node]!;
        const ofOne = marks[one]!;
        const ofOther = marks[other]!;
        marks[one] = ofOne | anyway | ((ofOther & HOLDS) << 1);
        marks[other] = ofOther | anyway | ((ofOne & HOLDS) << 1);
      }
    }
  }

  /** Sweeps down and writes the part's states. None of its leaves may be wanted yet. */
  private report(part: number, states: Uint8Array, consistent: boolean): void {
    const { marks } = this;
    const { starts, items } = this.circuit.variablesOf;
    const { firstValue } = this.circuit.network;
    const { Unavailable, Blocked, Implied } = State;
    this.down(part);
    for (let at = starts[part]!, last = starts[part + 1]!; at < last; at++) {
      const variable = items[at]!;
      const none = firstValue[variable]!;
      const end = firstValue[variable + 1]!;
      let option = optionAt(none + 1, variable);
      if (option >= states.length) return;
      let possible = 0;
      let chosen = 0;
      for (let leaf = none + 1; leaf < end; leaf++, option++) {
        if (states[option] === Unavailable) continue;
        // Without a branch, as marks are hard to predict. `Available` is one less than `Blocked`.
        const mark = marks[leaf]!;
        const isPossible = mark & (mark >> 1);
        states[option] = Blocked - (mark >> 1);
        possible += isPossible;
        chosen += isPossible * option;
      }
      if (consistent && possible === 1 && marks[none] !== BOTH) states[chosen] = Implied;
    }
  }
}
