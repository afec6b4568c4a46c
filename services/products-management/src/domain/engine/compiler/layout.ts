/**
 * Copies the gates that the root uses into a circuit, part by part and children first. A gate that is not
 * worth a node of its own, as only one parent of its kind uses it, dissolves into that parent.
 */
import type { Circuit } from '../circuit/circuit.js';
import type { Network } from '../network/network.js';
import { ascending, IntegerList, ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { AND } from './gates.js';

interface Trace {
  readonly gates: ListsBuilder;
  readonly root: number;
}

/** Without a trace, the network has no solution. */
export function layOut(network: Network, trace: Trace | undefined, meter: Meter): Circuit {
  const layout = new Layout(network, trace?.gates ?? new ListsBuilder(meter), meter);
  if (trace) layout.addParts(trace.root);
  return {
    network,
    satisfiable: trace !== undefined,
    children: layout.children.build(),
    isAnd: Uint8Array.from(layout.isAnd.toArray()),
    firstNode: Int32Array.from(layout.firstNode),
    partOf: layout.partOf,
    variablesOf: layout.variablesOf.build(),
  };
}

class Layout {
  readonly children: ListsBuilder;
  readonly isAnd: IntegerList;
  readonly firstNode: number[];
  readonly partOf: Int32Array;
  readonly variablesOf: ListsBuilder;
  private readonly leaves: number;
  private readonly starts: Int32Array;
  private readonly items: Int32Array;
  /** By gate: 0 if unused, 1 if it dissolves, more if it stays. */
  private readonly uses: Int32Array;
  private readonly nodeOf: Int32Array;

  constructor(
    private readonly network: Network,
    gates: ListsBuilder,
    private readonly meter: Meter,
  ) {
    this.leaves = network.firstValue[network.visibleVariables]!;
    this.starts = gates.starts.data;
    this.items = gates.items.data;
    this.uses = meter.integers(gates.count);
    this.nodeOf = meter.integers(gates.count).fill(-1);
    this.children = new ListsBuilder(meter);
    this.isAnd = new IntegerList(meter);
    this.firstNode = [this.leaves];
    this.partOf = new Int32Array(network.visibleVariables);
    this.variablesOf = new ListsBuilder(meter);
    for (let leaf = 0; leaf < this.leaves; leaf++) this.addNode(false, []);
  }

  addParts(root: number): void {
    const { starts, items, uses } = this;
    uses[root] = 1;
    for (let gate = root; gate >= this.leaves; gate--) {
      if (uses[gate] === 0) continue;
      for (let at = starts[gate]! + 1; at < starts[gate + 1]!; at++) {
        uses[items[at]!]! += this.kindOf(items[at]!) === this.kindOf(gate) ? 1 : 2;
      }
    }
    for (const part of this.kindOf(root) === AND ? this.membersOf(root) : [root]) this.addPart(part);
  }

  private addPart(root: number): void {
    const { nodeOf } = this;
    const variables = new Set<number>();
    // A negative entry is a gate whose members have all been laid out.
    const pending = [root];
    while (pending.length > 0) {
      const gate = pending.pop()!;
      if (gate < 0) {
        const children = this.membersOf(~gate).map((member) => nodeOf[member]!);
        nodeOf[~gate] = this.addNode(this.kindOf(~gate) === AND, children.sort(ascending));
      } else if (gate < this.leaves) {
        nodeOf[gate] = gate;
        variables.add(this.network.variableOf[gate]!);
      } else if (nodeOf[gate]! < 0) {
        pending.push(~gate);
        for (const member of this.membersOf(gate)) if (nodeOf[member]! < 0) pending.push(member);
      }
    }
    if (root < this.leaves) this.addNode(true, [root]);
    for (const variable of variables) this.partOf[variable] = this.variablesOf.count;
    this.variablesOf.add([...variables].sort(ascending));
    this.firstNode.push(this.children.count);
  }

  private membersOf(gate: number): number[] {
    const { starts, items } = this;
    const members: number[] = [];
    const dissolving = [gate];
    for (const inner of dissolving) {
      for (let at = starts[inner]! + 1; at < starts[inner + 1]!; at++) {
        (this.uses[items[at]!] === 1 ? dissolving : members).push(items[at]!);
      }
    }
    this.meter.work(members.length);
    return members;
  }

  private kindOf(gate: number): number {
    return this.items[this.starts[gate]!]!;
  }

  private addNode(isAnd: boolean, children: readonly number[]): number {
    this.isAnd.push(Number(isAnd));
    return this.children.add(children);
  }
}
