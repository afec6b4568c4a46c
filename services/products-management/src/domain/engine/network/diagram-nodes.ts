/**
 * Makes diagram nodes, each only once. Invariant: two nodes over the same variables and domains are the
 * same number exactly if they accept the same assignments.
 */
import { Interner } from '../support/interner.js';
import { IntegerList, type Lists, type ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { EVERY_VALUE, REJECT } from './network.js';

/** `REJECT` and `ACCEPT`, which have no variable. */
const TERMINALS: Lists = { starts: Int32Array.of(0, 1, 2), items: Int32Array.of(-1, -2) };

export class DiagramNodes {
  readonly lists: ListsBuilder;
  private readonly interner: Interner;
  /** The nodes being made, innermost last. */
  private readonly pending: IntegerList;

  constructor(meter: Meter, { starts, items }: Lists = TERMINALS) {
    this.interner = new Interner(meter);
    this.lists = this.interner.lists;
    this.pending = new IntegerList(meter);
    for (let node = 0; node + 1 < starts.length; node++) {
      this.interner.intern(items, starts[node], starts[node + 1]);
    }
  }

  /** Starts a node, and returns what `close` needs. Children may be made in between. */
  open(variable: number): number {
    this.pending.push(variable);
    return this.pending.length - 1;
  }

  /** Numbers something else among the nodes. It must start below -2, as no node does. */
  name(items: Int32Array): number {
    return this.interner.intern(items);
  }

  /** Values must ascend. */
  edge(value: number, child: number): void {
    if (child === REJECT) return;
    this.pending.push(value);
    this.pending.push(child);
  }

  /** `known` is the node that has these very edges, if the caller knows it. */
  close(start: number, domainSize: number, known?: number): number {
    const { data, length } = this.pending;
    this.pending.length = start;
    if (length === start + 1) return REJECT;
    let indifferent = length - start === 2 * domainSize + 1;
    for (let at = start + 4; indifferent && at < length; at += 2) indifferent = data[at] === data[start + 2];
    if (!indifferent) return known ?? this.interner.intern(data, start, length);
    data[start + 1] = EVERY_VALUE;
    return this.interner.intern(data, start, start + 3);
  }
}
