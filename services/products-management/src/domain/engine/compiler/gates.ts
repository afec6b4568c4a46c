/**
 * The circuit while it grows. Each gate has two inputs and is made only once. A longer junction is a tree whose
 * shape depends only on its members' keys, so that two junctions share the stretches that they have in common.
 * The first gates are the leaves, numbered like their values.
 */
import type { Network } from '../network/network.js';
import { Interner } from '../support/interner.js';
import { ascending, IntegerList } from '../support/lists.js';
import type { Meter } from '../support/meter.js';

/** The empty junctions, which are never inputs. */
export const NEVER = -1;
export const ALWAYS = -2;

const OR = 0;
const AND = 1;
const LEAF = 2;

/** One way to decide: what its value brings, if it picks one, and all that follows from it. */
export interface Branch {
  readonly leaf: number | undefined;
  readonly members: number[];
}

export class Gates {
  /** Each list is a kind and two inputs. */
  private readonly interner: Interner;
  /** By gate: the first place of a variable below it. Members of a conjunction all differ in it. */
  private readonly places: IntegerList;
  /** By gate: how many branches of the last decision have it. */
  private readonly shares: IntegerList;
  private readonly scratch = new Int32Array(3);

  constructor(network: Network, variablePlaces: Int32Array, meter: Meter) {
    this.interner = new Interner(meter);
    this.places = new IntegerList(meter);
    this.shares = new IntegerList(meter);
    for (let value = 0; value < network.firstValue[network.visibleVariables]!; value++) {
      this.places.push(variablePlaces[network.variableOf[value]!]!);
      this.gate(LEAF, value, value);
    }
  }

  isAnd(gate: number): boolean {
    return this.interner.lists.items.data[3 * gate] === AND;
  }

  left(gate: number): number {
    return this.interner.lists.items.data[3 * gate + 1]!;
  }

  right(gate: number): number {
    return this.interner.lists.items.data[3 * gate + 2]!;
  }

  /** The members must ascend. */
  any(members: ArrayLike<number>): number {
    return members.length === 0 ? NEVER : this.tree(OR, members, 0, members.length);
  }

  all(members: readonly number[]): number {
    const places = this.places.data;
    const sorted = members.filter((member) => member !== ALWAYS).sort((a, b) => places[a]! - places[b]!);
    return sorted.length === 0 ? ALWAYS : this.tree(AND, sorted, 0, sorted.length);
  }

  /** What all branches have in common is said once, and values with the same consequences share a branch. */
  decision(branches: readonly Branch[]): number {
    if (branches.length === 0) return NEVER;
    const common = this.commonTo(branches);
    const isOwn = (member: number): boolean => this.shares.data[member] !== branches.length;
    const leavesByRest = new Map<number, number[]>();
    for (const { leaf, members } of branches) {
      const rest = this.all(members.filter(isOwn));
      const leaves = leavesByRest.get(rest) ?? [];
      if (leaf !== undefined) leaves.push(leaf);
      leavesByRest.set(rest, leaves);
    }
    const ways = Array.from(leavesByRest, ([rest, leaves]) =>
      leaves.length === 0 ? rest : this.all([this.any(leaves.sort(ascending)), rest]),
    );
    return this.all([...common, this.any(ways.sort(ascending))]);
  }

  private commonTo(branches: readonly Branch[]): number[] {
    const shares = this.shares.data;
    for (const { members } of branches) for (const member of members) shares[member] = 0;
    for (const { members } of branches) for (const member of members) shares[member]!++;
    return branches[0]!.members.filter((member) => shares[member] === branches.length);
  }

  /** Splits at the highest bit in which the keys differ, so the depth is at most 32. */
  private tree(kind: number, members: ArrayLike<number>, from: number, to: number): number {
    if (to - from === 1) return members[from]!;
    const difference = this.keyOf(kind, members[from]!) ^ this.keyOf(kind, members[to - 1]!);
    const bit = 1 << (31 - Math.clz32(difference));
    let middle = from + 1;
    while ((this.keyOf(kind, members[middle]!) & bit) === 0) middle++;
    return this.gate(kind, this.tree(kind, members, from, middle), this.tree(kind, members, middle, to));
  }

  private keyOf(kind: number, member: number): number {
    return kind === AND ? this.places.data[member]! : member;
  }

  private gate(kind: number, left: number, right: number): number {
    const { scratch, places } = this;
    scratch[0] = kind;
    scratch[1] = left;
    scratch[2] = right;
    const gate = this.interner.intern(scratch);
    if (gate === this.shares.length) this.shares.push(0);
    if (gate === places.length) places.push(places.data[left]!);
    return gate;
  }
}
