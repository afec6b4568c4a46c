/**
 * States from two sweeps. Going up, a node holds if it has a solution that fits the selections. Going down,
 * a node is wanted if everything around it fits, whether or not it holds itself. A leaf that is wanted can
 * therefore be chosen, in place of its group's choice if there is one.
 */
import { type Options, State, type States } from '../reasoner.js';
import { byPart, type Circuit, partCount, ruleOutRivals } from './circuit.js';

export class StateSweep {
  /** Every leaf holds between questions. */
  private readonly holds: Uint8Array;
  private readonly wanted: Uint8Array;
  /** The states with nothing selected, which untouched parts keep. */
  private readonly baseline: Uint8Array;

  constructor(
    private readonly circuit: Circuit,
    private readonly optionOf: Int32Array,
  ) {
    this.holds = new Uint8Array(circuit.isAnd.length).fill(1);
    this.wanted = new Uint8Array(circuit.isAnd.length);
    this.baseline = new Uint8Array(circuit.network.valueOfOption.length).fill(State.Blocked);
    for (let part = 0; part < partCount(circuit); part++) this.report(part, this.baseline, true);
    this.baseline = this.baseline.map((state) => (state === State.Blocked ? State.Unavailable : state));
  }

  states(selections: Options): States {
    const options = this.baseline.slice();
    const touched = this.sweepUp(selections, []);
    const failing = touched.filter((part) => !this.rootHolds(part));
    const consistent = this.circuit.satisfiable && failing.length === 0;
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
    return this.holds[this.circuit.firstNode[part + 1]! - 1] === 1;
  }

  /** Returns the parts that it swept. */
  private sweepUp(present: Options, absent: Options): number[] {
    const { circuit, holds } = this;
    if (!circuit.satisfiable) return [];
    holds.fill(1, 0, circuit.firstNode[0]);
    for (const option of present) ruleOutRivals(circuit.network, option, holds, 0);
    for (const option of absent) holds[circuit.network.valueOfOption[option]!] = 0;
    const parts = [...byPart(circuit, present.concat(absent)).keys()];
    for (const part of parts) this.up(circuit.firstNode[part]!, circuit.firstNode[part + 1]!);
    return parts;
  }

  private up(from: number, to: number): void {
    const { holds } = this;
    const { isAnd } = this.circuit;
    const { starts, items } = this.circuit.children;
    for (let node = from; node < to; node++) {
      const neutral = isAnd[node]!;
      const end = starts[node + 1]!;
      let at = starts[node]!;
      while (at < end && holds[items[at]!] === neutral) at++;
      holds[node] = at === end ? neutral : neutral ^ 1;
    }
  }

  private down(from: number, to: number): void {
    const { holds, wanted } = this;
    const { isAnd } = this.circuit;
    const { starts, items } = this.circuit.children;
    wanted[to - 1] = 1;
    for (let node = to - 1; node >= from; node--) {
      if (wanted[node] === 0) continue;
      wanted[node] = 0;
      const end = starts[node + 1]!;
      let at = starts[node]!;
      if (isAnd[node]! <= holds[node]!) {
        for (; at < end; at++) wanted[items[at]!] = 1;
        continue;
      }
      while (holds[items[at]!] === 1) at++;
      const failing = items[at++]!;
      while (at < end && holds[items[at]!] === 1) at++;
      if (at === end) wanted[failing] = 1;
    }
  }

  /** Sweeps down and writes the part's states, leaving nothing wanted. */
  private report(part: number, states: Uint8Array, consistent: boolean): void {
    const { wanted, optionOf } = this;
    const { firstNode, variablesOf, network } = this.circuit;
    this.down(firstNode[part]!, firstNode[part + 1]!);
    for (let at = variablesOf.starts[part]!; at < variablesOf.starts[part + 1]!; at++) {
      const variable = variablesOf.items[at]!;
      const none = network.firstValue[variable]!;
      const end = network.firstValue[variable + 1]!;
      let possible = wanted[none]!;
      let last = -1;
      wanted[none] = 0;
      for (let leaf = none + 1; leaf < end; leaf++) {
        const option = optionOf[leaf]!;
        if (wanted[leaf] === 1) {
          wanted[leaf] = 0;
          possible++;
          last = option;
          if (option >= 0) states[option] = State.Available;
        } else if (option >= 0 && states[option] !== State.Unavailable) states[option] = State.Blocked;
      }
      if (consistent && possible === 1 && last >= 0) states[last] = State.Implied;
    }
  }
}
