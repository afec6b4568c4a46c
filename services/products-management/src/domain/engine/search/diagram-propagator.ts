/**
 * A table in the solver, in force while a guard is true: a value is false if no path of its diagram can use
 * it. The reason is the false values that cut those paths. The guard must make each variable single-valued.
 */
import { ACCEPT, type Diagram, EVERY_VALUE, type Network, REJECT } from '../network/network.js';
import { NO_LITERAL, type Propagator, type Trail } from './trail.js';

/** Scratch space that a network's diagrams share. Each array holds the last pass that marked the entry. */
export class Marks {
  readonly visited: Float64Array;
  readonly accepting: Uint8Array;
  readonly values: Float64Array;
  readonly skipped: Float64Array;
  pass = 0;

  constructor({ nodes, variableOf, firstValue }: Network) {
    this.visited = new Float64Array(nodes.starts.length);
    this.accepting = new Uint8Array(nodes.starts.length);
    this.values = new Float64Array(variableOf.length);
    this.skipped = new Float64Array(firstValue.length);
  }
}

export class DiagramPropagator implements Propagator {
  constructor(
    private readonly network: Network,
    private readonly diagram: Diagram,
    private readonly guard: number,
    /** By value. */
    private readonly literals: Int32Array,
    private readonly marks: Marks,
  ) {}

  propagate(trail: Trail): number {
    const { marks, literals } = this;
    const { firstValue } = this.network;
    if (trail.values[this.guard] !== 1) return NO_LITERAL;
    const pass = ++marks.pass;
    if (!this.accepts(this.diagram.root, trail.values)) return this.guard ^ 1;
    for (const variable of this.diagram.scope) {
      if (marks.skipped[variable] === pass) continue;
      for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++) {
        const literal = literals[value]!;
        if (marks.values[value] === pass || trail.values[literal] === -1) continue;
        if (trail.values[literal] === 1) return literal ^ 1;
        trail.assign(literal ^ 1, this);
      }
    }
    return NO_LITERAL;
  }

  reason(trail: Trail, literal: number, before: number): number[] {
    const { marks, literals } = this;
    const { starts, items } = this.network.nodes;
    const pass = ++marks.pass;
    const denied = this.valueWith(literal ^ 1);
    const reason = [this.guard ^ 1];
    const reached = [this.diagram.root];
    for (const node of reached) {
      const ofDenied = denied !== undefined && items[starts[node]!] === this.network.variableOf[denied];
      for (let at = starts[node]! + 1; at < starts[node + 1]!; at += 2) {
        const value = items[at]!;
        if (value !== EVERY_VALUE && ofDenied && value !== denied) continue;
        if (value !== EVERY_VALUE && !ofDenied && trail.wasFalse(literals[value]!, before)) {
          if (marks.values[value] !== pass) reason.push(literals[value]!);
          marks.values[value] = pass;
        } else if (marks.visited[items[at + 1]!] !== pass) {
          marks.visited[items[at + 1]!] = pass;
          reached.push(items[at + 1]!);
        }
      }
    }
    return reason;
  }

  private valueWith(literal: number): number | undefined {
    const { firstValue } = this.network;
    for (const variable of this.diagram.scope) {
      for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++) {
        if (this.literals[value] === literal) return value;
      }
    }
    return undefined;
  }

  /** Marks the values on every path to `ACCEPT` that is still open. */
  private accepts(node: number, values: readonly number[]): boolean {
    if (node <= ACCEPT) return node !== REJECT;
    const { marks, literals } = this;
    if (marks.visited[node] === marks.pass) return marks.accepting[node] === 1;
    const { starts, items } = this.network.nodes;
    let accepting = 0;
    for (let at = starts[node]! + 1; at < starts[node + 1]!; at += 2) {
      const value = items[at]!;
      if (value !== EVERY_VALUE && values[literals[value]!] === -1) continue;
      if (!this.accepts(items[at + 1]!, values)) continue;
      accepting = 1;
      if (value === EVERY_VALUE) marks.skipped[items[starts[node]!]!] = marks.pass;
      else marks.values[value] = marks.pass;
    }
    marks.visited[node] = marks.pass;
    marks.accepting[node] = accepting;
    return accepting === 1;
  }
}
