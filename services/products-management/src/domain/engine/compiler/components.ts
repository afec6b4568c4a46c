/**
 * Splits what is left into components that share no constraint, and recognises one that was met before.
 * A component is known by a 128-bit sum over its values and constraints, which needs no sorting and
 * takes the same room however large the component is.
 */
import { ACCEPT } from '../network/network.js';
import { scramble } from '../support/digest.js';
import { Interner } from '../support/interner.js';
import type { Meter } from '../support/meter.js';
import { UnionFind } from '../support/union-find.js';
import type { Residual } from './residual.js';

export interface Component {
  /** In the order of decision. */
  readonly variables: number[];
  readonly constraints: number[];
}

const LANES = 4;

export class Components {
  /** Over variables. */
  private readonly forest: UnionFind;
  /** By leader: its component's index, or `LOOSE` or `TIED` while it has none. */
  private readonly indexes: Int32Array;
  /** Pairs of a constraint that is still open, and one of its variables. */
  private readonly anchors: Int32Array;
  private readonly known: Interner;
  private readonly sum = new Int32Array(LANES);
  /** Random numbers, `LANES` for each value and then for each constraint identity. */
  private noise: Int32Array = new Int32Array(0);

  constructor(
    private readonly residual: Residual,
    private readonly meter: Meter,
  ) {
    this.forest = new UnionFind(residual.domains.sizes.length);
    this.indexes = new Int32Array(residual.domains.sizes.length);
    this.anchors = meter.integers(2 * residual.remainders.length);
    this.known = new Interner(meter);
  }

  /** `loose` are the variables that no constraint ties any more, decided or not. */
  split(whole: Component): { loose: number[]; parts: Component[] } {
    const { indexes, anchors } = this;
    const open = this.join(whole);
    const loose: number[] = [];
    const parts: Component[] = [];
    for (const variable of whole.variables) {
      const leader = this.forest.leaderOf(variable);
      if (indexes[leader] === TIED) indexes[leader] = parts.push({ variables: [], constraints: [] }) - 1;
      if (indexes[leader] === LOOSE) loose.push(variable);
      else parts[indexes[leader]!]!.variables.push(variable);
    }
    for (let at = 0; at < open; at += 2)
      parts[indexes[this.forest.leaderOf(anchors[at + 1]!)]!]!.constraints.push(anchors[at]!);
    return { loose, parts };
  }

  /** Components with the same solutions left get the same number. Numbers count up from 0. */
  numberOf({ variables, constraints }: Component): number {
    const { first, sizes, values } = this.residual.domains;
    this.sum.fill(0);
    for (const variable of variables) {
      const end = first[variable]! + sizes[variable]!;
      for (let place = first[variable]!; place < end; place++) this.add(values[place]!);
    }
    for (const constraint of constraints) {
      const identity = this.residual.identity(constraint);
      if (identity >= 0) this.add(values.length + identity);
    }
    return this.known.intern(this.sum);
  }

  /** Returns how far it has filled `anchors`. */
  private join({ variables, constraints }: Component): number {
    const { residual, forest, indexes, anchors } = this;
    let filled = 0;
    this.meter.work(variables.length + constraints.length);
    for (const variable of variables) {
      forest.separate(variable);
      indexes[variable] = LOOSE;
    }
    for (const constraint of constraints) {
      if (residual.remainders[constraint] === ACCEPT) continue;
      const count = residual.openVariables(constraint);
      const leader = forest.join(residual.found, 0, count);
      indexes[leader] = TIED;
      anchors[filled++] = constraint;
      anchors[filled++] = leader;
    }
    return filled;
  }

  private add(item: number): void {
    const at = LANES * item;
    if (at >= this.noise.length) this.extendNoise(2 * (at + LANES));
    const { sum, noise } = this;
    sum[0]! += noise[at]!;
    sum[1]! += noise[at + 1]!;
    sum[2]! += noise[at + 2]!;
    sum[3]! += noise[at + 3]!;
  }

  private extendNoise(length: number): void {
    this.meter.release(this.noise.byteLength);
    this.noise = this.meter.integers(length);
    for (let at = 0; at < length; at++) this.noise[at] = scramble(scramble(at + 1) + at);
  }
}

const LOOSE = -1;
const TIED = -2;
