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

export class StateSweep {
  private readonly holds: Uint8Array;
  private readonly wanted: Uint8Array;

  constructor(private readonly circuit: Circuit) {
    this.holds = new Uint8Array(circuit.isAnd.length);
    this.wanted = new Uint8Array(circuit.isAnd.length);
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
    return this.wanted[leaf] === 1;
  }

  isPossible({ allowed, parts }: Restriction): boolean {
    return this.circuit.satisfiable && this.failing(allowed, parts).length === 0;
  }

  /** Sweeps these parts up, and returns those without a solution. */
  private failing(allowed: Uint8Array, parts: readonly number[]): number[] {
    this.holds.set(allowed);
    this.wanted.fill(0, 0, allowed.length);
    for (const part of parts) this.up(part);
    return parts.filter((part) => this.holds[this.circuit.roots[part]!] === 0);
  }

  private up(part: number): void {
    const { holds } = this;
    const { left, right, isAnd, firstNode } = this.circuit;
    const end = firstNode[part + 1]!;
    for (let node = firstNode[part]!; node < end; node++) {
      holds[node] = (holds[left[node]!]! + holds[right[node]!]! + 1 - isAnd[node]!) >> 1;
    }
  }

  private down(part: number): void {
    const { holds, wanted } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const start = firstNode[part]!;
    const end = firstNode[part + 1]!;
    wanted.fill(0, start, end);
    wanted[roots[part]!] = 1;
    for (let node = end - 1; node >= start; node--) {
      if (wanted[node] === 0) continue;
      const isOr = isAnd[node]! ^ 1;
      const first = left[node]!;
      const second = right[node]!;
      wanted[first]! |= isOr | holds[second]!;
      wanted[second]! |= isOr | holds[first]!;
    }
  }

  /** Sweeps down and writes the part's states. None of its leaves may be wanted yet. */
  private report(part: number, states: Uint8Array, consistent: boolean): void {
    const { holds, wanted } = this;
    const { variablesOf, network } = this.circuit;
    const { firstValue, valueOfOption } = network;
    this.down(part);
    for (let at = variablesOf.starts[part]!, last = variablesOf.starts[part + 1]!; at < last; at++) {
      const variable = variablesOf.items[at]!;
      const none = firstValue[variable]!;
      const end = firstValue[variable + 1]!;
      const first = optionAt(none + 1, variable);
      if (first >= valueOfOption.length) return;
      let possible = wanted[none]! & holds[none]!;
      let chosen = -1;
      for (let leaf = none + 1, option = first; leaf < end; leaf++, option++) {
        if (states[option] === State.Unavailable) continue;
        states[option] = wanted[leaf] === 1 ? State.Available : State.Blocked;
        if ((wanted[leaf]! & holds[leaf]!) === 0) continue;
        possible++;
        chosen = option;
      }
      if (consistent && possible === 1 && chosen >= 0) states[chosen] = State.Implied;
    }
  }
}
