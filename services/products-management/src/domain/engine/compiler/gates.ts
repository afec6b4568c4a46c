/**
 * The circuit while it grows. Each gate is made only once, and a conjunction is built as a tree whose shape
 * depends only on its members' places, so that two conjunctions share the stretches that they have in common.
 * A gate is its kind followed by its children; the first gates are the leaves, numbered like their values.
 */
import type { Network } from '../network/network.js';
import { Interner } from '../support/interner.js';
import { ascending, IntegerList, type ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';

export const AND = -1;
export const OR = -2;

/** One way to decide: its leaf, if it picks one value of a visible variable, and all that follows from it. */
export interface Branch {
  readonly leaf: number | undefined;
  readonly members: number[];
}

export class Gates {
  readonly lists: ListsBuilder;
  readonly never: number;
  readonly always: number;
  private readonly interner: Interner;
  /** By gate: the first place of a variable below it. Members of a conjunction all differ in it. */
  private readonly places: IntegerList;
  private readonly scratch: IntegerList;

  constructor(network: Network, variablePlaces: Int32Array, meter: Meter) {
    this.interner = new Interner(meter);
    this.lists = this.interner.lists;
    this.places = new IntegerList(meter);
    this.scratch = new IntegerList(meter);
    for (let value = 0; value < network.firstValue[network.visibleVariables]!; value++) {
      this.gate(value, []);
      this.places.data[value] = variablePlaces[network.variableOf[value]!]!;
    }
    this.never = this.gate(OR, []);
    this.always = this.gate(AND, []);
  }

  any(members: ArrayLike<number>): number {
    return members.length === 1 ? members[0]! : this.gate(OR, members);
  }

  all(members: readonly number[]): number {
    const places = this.places.data;
    const sorted = members.filter((member) => member !== this.always).sort((a, b) => places[a]! - places[b]!);
    return sorted.length === 0 ? this.always : this.tree(sorted, 0, sorted.length);
  }

  /** What all branches have in common is said once, and values with the same consequences share a branch. */
  decision(branches: readonly Branch[]): number {
    if (branches.length === 0) return this.never;
    let common = new Set(branches[0]!.members);
    for (let index = 1; index < branches.length && common.size > 0; index++) {
      common = new Set(branches[index]!.members.filter((member) => common.has(member)));
    }
    const leavesByRest = new Map<number, number[]>();
    for (const { leaf, members } of branches) {
      const rest = this.all(members.filter((member) => !common.has(member)));
      const leaves = leavesByRest.get(rest) ?? [];
      if (leaf !== undefined) leaves.push(leaf);
      leavesByRest.set(rest, leaves);
    }
    const ways = Array.from(leavesByRest, ([rest, leaves]) =>
      leaves.length === 0 ? rest : this.all([this.any(leaves), rest]),
    );
    return this.all([...common, this.any(ways.sort(ascending))]);
  }

  /** Splits at the highest bit in which the places differ, so the depth is at most 32. */
  private tree(members: readonly number[], from: number, to: number): number {
    if (to - from === 1) return members[from]!;
    const places = this.places.data;
    const bit = 1 << (31 - Math.clz32(places[members[from]!]! ^ places[members[to - 1]!]!));
    let middle = from + 1;
    while ((places[members[middle]!]! & bit) === 0) middle++;
    return this.gate(AND, [this.tree(members, from, middle), this.tree(members, middle, to)]);
  }

  private gate(kind: number, children: ArrayLike<number>): number {
    const { scratch, places } = this;
    scratch.length = 0;
    scratch.push(kind);
    for (let index = 0; index < children.length; index++) scratch.push(children[index]!);
    const gate = this.interner.intern(scratch.data, 0, scratch.length);
    if (gate === places.length) places.push(children.length > 0 ? places.data[children[0]!]! : 0);
    return gate;
  }
}
