/**
 * Picks one of a part's best solutions, the same whatever the circuit's shape. Only an "or" whose inputs tie
 * needs work: the leaves in dispute below it get a bit each, the weightiest wish the highest, and a sweep over
 * just the tied nodes closes the ways that lose. That settles as many wishes at a time as a double has bits.
 */
import type { Circuit } from './circuit.js';
import type { Sweep } from './cost-sweep.js';

const BITS = 52;

/** The inputs of a node that are still open. 0 until the node is met. */
const LEFT = 1;
const RIGHT = 2;
const BOTH = 3;

export class Ties {
  private readonly ways: Uint8Array;
  private readonly scores: Float64Array;
  /** By node: the last round that met it. */
  private readonly met: Float64Array;
  private round = 0;
  /** By variable: how many of its leaves this round has met. */
  private readonly rivals: Int32Array;

  constructor(private readonly circuit: Circuit) {
    this.ways = new Uint8Array(circuit.isAnd.length);
    this.scores = new Float64Array(circuit.isAnd.length);
    this.met = new Float64Array(circuit.isAnd.length);
    this.rivals = new Int32Array(circuit.partOf.length);
  }

  /**
   * After an `up` that found a solution: the leaves of the best one. `wishes` is by leaf, positive to have it
   * and negative to lack it. A wish outweighs all those of smaller magnitude together.
   */
  bestLeaves(sweep: Sweep, part: number, wishes: Int32Array): number[] {
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    this.ways.fill(0, firstNode[part], firstNode[part + 1]);
    const leaves: number[] = [];
    const reached = [roots[part]!];
    for (const node of reached) {
      if (node < firstNode[0]!) leaves.push(node);
      else if (isAnd[node] === 1) reached.push(left[node]!, right[node]!);
      else {
        while (this.waysOf(node, sweep) === BOTH) this.narrow(node, sweep, wishes);
        reached.push(this.ways[node] === LEFT ? left[node]! : right[node]!);
      }
    }
    return leaves;
  }

  private waysOf(node: number, sweep: Sweep): number {
    const { left, right, isAnd } = this.circuit;
    if (isAnd[node] === 1) return BOTH;
    return (this.ways[node] ||=
      (sweep.isBest(left[node]!, node) ? LEFT : 0) | (sweep.isBest(right[node]!, node) ? RIGHT : 0));
  }

  private narrow(top: number, sweep: Sweep, wishes: Int32Array): void {
    const { ways, scores } = this;
    const { left, right, isAnd } = this.circuit;
    const { leaves, nodes } = this.openBelow(top, sweep);
    const disputed = this.inDispute(leaves).filter((leaf) => wishes[leaf] !== 0);
    // Once every wish has its bit, nobody cares about the ties that are left.
    const isLast = disputed.length <= BITS;
    disputed.sort((a, b) => Math.abs(wishes[b]!) - Math.abs(wishes[a]!));
    for (const leaf of leaves) scores[leaf] = 0;
    let bit = 2 ** BITS;
    for (const leaf of disputed.slice(0, BITS)) scores[leaf] = Math.sign(wishes[leaf]!) * (bit /= 2);
    for (const node of nodes) {
      const first = scores[left[node]!]!;
      const second = scores[right[node]!]!;
      if (ways[node] === BOTH && (isLast || first !== second)) ways[node] = first >= second ? LEFT : RIGHT;
      if (isAnd[node] === 1) scores[node] = first + second;
      else scores[node] = ways[node] === RIGHT ? second : first;
    }
  }

  /** What the open ways lead to. Inputs come before their nodes. */
  private openBelow(top: number, sweep: Sweep): { leaves: number[]; nodes: number[] } {
    const { met } = this;
    const { left, right, firstNode } = this.circuit;
    const round = ++this.round;
    const leaves: number[] = [];
    const nodes: number[] = [];
    // A node waits below its inputs as its complement.
    const pending = [top];
    while (pending.length > 0) {
      const node = pending.pop()!;
      if (node < 0) nodes.push(~node);
      if (node < 0 || met[node] === round) continue;
      met[node] = round;
      if (node < firstNode[0]!) {
        leaves.push(node);
        continue;
      }
      const ways = this.waysOf(node, sweep);
      pending.push(~node);
      if (ways & LEFT) pending.push(left[node]!);
      if (ways & RIGHT) pending.push(right[node]!);
    }
    return { leaves, nodes };
  }

  private inDispute(leaves: readonly number[]): number[] {
    const { rivals } = this;
    const { variableOf } = this.circuit.network;
    for (const leaf of leaves) rivals[variableOf[leaf]!] = 0;
    for (const leaf of leaves) rivals[variableOf[leaf]!]!++;
    return leaves.filter((leaf) => rivals[variableOf[leaf]!]! > 1);
  }
}
