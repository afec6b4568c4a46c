/**
 * Compiles by exhaustive search: decide a variable, propagate, split what is left into independent
 * components, and compile each distinct component once. The trace of that search is the circuit.
 * Invariant: a component's gate has exactly its solutions, and mentions each of its visible variables.
 */
import type { Network } from '../network/network.js';
import { ascending, IntegerList } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { type Component, Components } from './components.js';
import { ALWAYS, type Branch, type Gates, NEVER } from './gates.js';
import type { Offshoot } from './offshoots.js';
import type { Residual } from './residual.js';

const FEW_NUMBERS = 4;
const FEW_VALUES = 64;
const MANY_VISITS = 500_000;

/** Each branch goes over all the constraints, so a huge group with a rule for each option is narrowed in stages. */
function valuesPerBranch(values: number, { constraints }: Component): number {
  return values > FEW_VALUES && constraints.length > values / 2 && values * constraints.length > MANY_VISITS
    ? Math.ceil(values / FEW_VALUES)
    : 1;
}

/** Yields each component whose gate it needs, so that depth costs heap and not call stack. */
type Task<Result> = Generator<Component, Result, number>;

export class Compiler {
  private readonly components: Components;
  /** By component number. */
  private readonly compiled: IntegerList;

  constructor(
    private readonly network: Network,
    /** By value: the gate for all that it brings. */
    private readonly leaves: Int32Array,
    private readonly residual: Residual,
    private readonly gates: Gates,
    private readonly meter: Meter,
  ) {
    this.components = new Components(residual, meter);
    this.compiled = new IntegerList(meter);
  }

  /** From then on, each value of the host brings the offshoot's gate with it. */
  graft(offshoot: Offshoot): void {
    const { residual, leaves } = this;
    const values = residual.domains.valuesOf(offshoot.host);
    residual.resume(offshoot.constraints);
    values.forEach((value, place) => {
      const gate = residual.decide(offshoot.host, values, place, place + 1) ? this.run(offshoot) : NEVER;
      residual.retract();
      leaves[value] = gate === NEVER ? NEVER : this.gates.all([leaves[value]!, gate]);
    });
    residual.suspend(offshoot.constraints);
  }

  run(whole: Component): number {
    const tasks = [this.top(whole)];
    let gate = 0;
    while (tasks.length > 0) {
      const step = tasks.at(-1)!.next(gate);
      if (step.done) {
        gate = step.value;
        tasks.pop();
        continue;
      }
      const number = this.components.numberOf(step.value);
      if (number < this.compiled.length) gate = this.compiled.data[number]!;
      else tasks.push(this.decide(step.value, number));
    }
    return gate;
  }

  private *top(whole: Component): Task<number> {
    const members = yield* this.conjuncts(whole, -1);
    return members ? this.gates.all(members) : NEVER;
  }

  private *decide(component: Component, number: number): Task<number> {
    const { residual, meter } = this;
    const variable = component.variables[0]!;
    const branches: Branch[] = [];
    let bytes = 512 + 24 * (component.variables.length + component.constraints.length);
    meter.hold(bytes);
    this.compiled.push(-1);
    const values = residual.domains.valuesOf(variable);
    const step = valuesPerBranch(values.length, component);
    const middle = this.middleOf(variable, values);
    for (let from = 0, to = middle ?? step; from < values.length; from = to, to += middle ? Infinity : step) {
      const single = !middle && step === 1;
      const possible = residual.decide(variable, values, from, Math.min(to, values.length));
      const members = possible && (yield* this.conjuncts(component, single ? variable : -1));
      residual.retract();
      if (!members) continue;
      meter.hold(12 * members.length);
      bytes += 12 * members.length;
      const leaf = single ? this.leaves[values[from]!]! : ALWAYS;
      if (leaf !== NEVER) branches.push({ leaf: leaf === ALWAYS ? undefined : leaf, members });
    }
    const gate = this.gates.decision(branches);
    this.compiled.data[number] = gate;
    meter.release(bytes);
    return gate;
  }

  /**
   * A number with many values is halved, always at the same places. The stretches that different bounds leave of
   * it then fall into the same few blocks, which are compiled once.
   */
  private middleOf(variable: number, values: Int32Array): number | undefined {
    if (values.length <= FEW_NUMBERS || this.network.definitions.get(variable)?.kind !== 'feature')
      return undefined;
    const first = this.network.firstValue[variable]!;
    const bit = 1 << (31 - Math.clz32((values[0]! - first) ^ (values.at(-1)! - first)));
    return values.findIndex((value) => ((value - first) & bit) !== 0);
  }

  /** The gates for all of the component but its decided variable. Undefined if it has no solution. */
  private *conjuncts(component: Component, decided: number): Task<number[] | undefined> {
    const { loose, parts } = this.components.split(component);
    const members: number[] = [];
    for (const part of parts) {
      const gate = yield part;
      if (gate === NEVER) return undefined;
      if (gate !== ALWAYS) members.push(gate);
    }
    for (const variable of loose) {
      const gate = variable === decided ? ALWAYS : this.anyValueOf(variable);
      if (gate === NEVER) return undefined;
      if (gate !== ALWAYS) members.push(gate);
    }
    return members;
  }

  private anyValueOf(variable: number): number {
    const { first, sizes, values } = this.residual.domains;
    if (sizes[variable] === 1) return this.leaves[values[first[variable]!]!]!;
    const gates: number[] = [];
    for (let at = first[variable]!; at < first[variable]! + sizes[variable]!; at++) {
      const gate = this.leaves[values[at]!]!;
      if (gate === ALWAYS) return ALWAYS;
      if (gate !== NEVER) gates.push(gate);
    }
    return this.gates.any(gates.sort(ascending));
  }
}
