/**
 * States from two sweeps. Going up, a node holds if it has a solution that fits the selections. Going down,
 * a node is wanted if everything around it fits, whether or not it holds itself. A leaf that is wanted can
 * therefore be chosen, in place of its group's choice if there is one.
 */
import { optionAt } from '../network/network.js';
import { type Options, State, type States } from '../reasoner.js';
import { type Circuit, partsOf, ruleOutRivals } from './circuit.js';

export class StateSweep {
  private readonly holds: Uint8Array;
  private readonly wanted: Uint8Array;
  /** The states with nothing selected, which untouched parts keep. */
  private readonly baseline: Uint8Array;

  constructor(private readonly circuit: Circuit) {
    this.holds = new Uint8Array(circuit.isAnd.length).fill(1);
    this.wanted = new Uint8Array(circuit.isAnd.length);
    const states = new Uint8Array(circuit.network.valueOfOption.length).fill(State.Blocked);
    for (const part of circuit.roots.keys()) this.report(part, states, true);
    this.baseline = states.map((state) => (state === State.Blocked ? State.Unavailable : state));
  }

  states(selections: Options): States {
    const options = this.baseline.slice();
    const touched = this.sweepUp(selections, []);
    const failing = touched.filter((part) => !this.rootHolds(part));
    const consistent = this.circuit.satisfiable && failing.length === 0;
    this.wanted.fill(0, 0, this.circuit.firstNode[0]);
    if (consistent) {
      for (const part of touched) this.report(part, options, true);
    } else {
      for (let option = 0; option < options.length; option++) {
        if (options[option] !== State.Unavailable) options[option] = State.Blocked;
      }
      if (failing.length === 1) this.report(failing[0]!, options, false);
    }
    for (const option of selections) options[option] = State.Selected;
    return { consistent, options };
  }

  isPossible(present: Options, absent: Options): boolean {
    return this.circuit.satisfiable && this.sweepUp(present, absent).every((part) => this.rootHolds(part));
  }

  private rootHolds(part: number): boolean {
    return this.holds[this.circuit.roots[part]!] === 1;
  }

  /** Returns the parts that it swept. */
  private sweepUp(present: Options, absent: Options): number[] {
    const { circuit, holds } = this;
    if (!circuit.satisfiable) return [];
    holds.fill(1, 0, circuit.firstNode[0]);
    for (const option of present) ruleOutRivals(circuit.network, option, holds, 0);
    for (const option of absent) holds[circuit.network.valueOfOption[option]!] = 0;
    const parts = partsOf(circuit, absent.length > 0 ? present.concat(absent) : present);
    for (const part of parts) this.up(part);
    return parts;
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
    const { wanted } = this;
    const { variablesOf, network } = this.circuit;
    const { firstValue, valueOfOption } = network;
    this.down(part);
    for (let at = variablesOf.starts[part]!, last = variablesOf.starts[part + 1]!; at < last; at++) {
      const variable = variablesOf.items[at]!;
      const none = firstValue[variable]!;
      const end = firstValue[variable + 1]!;
      const first = optionAt(none + 1, variable);
      if (first >= valueOfOption.length) return;
      let possible = wanted[none]!;
      let chosen = -1;
      for (let leaf = none + 1, option = first; leaf < end; leaf++, option++) {
        if (wanted[leaf] === 1) {
          possible++;
          chosen = option;
          states[option] = State.Available;
        } else if (states[option] !== State.Unavailable) states[option] = State.Blocked;
      }
      if (consistent && possible === 1 && chosen >= 0) states[chosen] = State.Implied;
    }
  }
}
