/**
 * Min-fill elimination: take out the variable whose neighbours lack the fewest links, link them, and go on.
 * Invariant: `links[v]` counts the links among v's neighbours, so a score never needs a recount.
 */
import { scramble } from '../support/digest.js';
import { Heap } from '../support/heap.js';
import type { Lists } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Weighing } from './weighing.js';

/** A tall elimination tree costs quadratic time, so height counts as fill. This cuts long chains in the middle. */
const FILL_PER_LEVEL = 1 / 8;
/** Past this many neighbours elimination is slow and tells little; the rest go by their scores. */
const MOST_NEIGHBOURS = 300;
const BYTES_PER_LINK = 64;
const WAYS_PER_FILL = 64;
const MOST_HANDICAP = 15;

export interface Elimination {
  /** The last to be taken out comes first. */
  readonly variables: number[];
  /** By variable: its neighbours when it was taken out, and how many it had at first. */
  readonly neighbours: readonly Set<number>[];
  readonly degrees: readonly number[];
  /** How much work it was. */
  readonly links: number;
}

/** The scope of each of these constraints is linked within itself. Past round 0, each variable's weight has a handicap of the round's own. */
export function eliminate(
  count: number,
  { starts, items }: Lists,
  constraints: readonly number[],
  weighing: Weighing | undefined,
  round: number,
  meter: Meter,
): Elimination {
  const graph = new Graph(count, weighing, round, meter);
  for (const each of constraints) graph.linkAll(items, starts[each]!, starts[each + 1]!);
  const degrees = graph.neighbours.map(({ size }) => size);
  const variables = graph.eliminateAll().reverse();
  meter.release(BYTES_PER_LINK * graph.linkCount);
  return { variables, neighbours: graph.neighbours, degrees, links: graph.linkCount };
}

class Graph {
  /** Those of an eliminated variable stay as they were at that moment. */
  readonly neighbours: Set<number>[];
  linkCount = 0;
  private readonly links: Float64Array;
  private readonly heights: Int32Array;
  private readonly around = new Int32Array(MOST_NEIGHBOURS);
  private readonly stale = new Set<number>();

  constructor(
    count: number,
    private readonly weighing: Weighing | undefined,
    private readonly round: number,
    private readonly meter: Meter,
  ) {
    this.neighbours = Array.from({ length: count }, () => new Set());
    this.links = new Float64Array(count);
    this.heights = new Int32Array(count);
  }

  linkAll(variables: Int32Array, from: number, to: number): void {
    for (let second = from + 1; second < to; second++) {
      this.meter.work(second - from);
      for (let first = from; first < second; first++) this.link(variables[first]!, variables[second]!);
    }
  }

  eliminateAll(): number[] {
    const queue = new Heap();
    for (const variable of this.neighbours.keys()) queue.add(this.score(variable));
    const eliminated: number[] = [];
    let dense = false;
    for (let variable = queue.pop(); variable >= 0; variable = queue.pop()) {
      eliminated.push(variable);
      dense ||= this.neighbours[variable]!.size > MOST_NEIGHBOURS;
      if (dense) continue;
      this.stale.clear();
      this.eliminate(variable);
      for (const other of this.stale) queue.rescore(other, this.score(other));
    }
    return eliminated;
  }

  private score(variable: number): number {
    const degree = this.neighbours[variable]!.size;
    const fill = (degree * (degree - 1)) / 2 - this.links[variable]!;
    const ways = fill > 0 ? (this.weighing?.waysOf([variable, ...this.neighbours[variable]!]) ?? 0) : 0;
    const handicap = this.round === 0 ? 1 : 1 + (scramble(scramble(this.round) + variable) & MOST_HANDICAP);
    return -(
      fill +
      (handicap * ways) / WAYS_PER_FILL +
      FILL_PER_LEVEL * this.heights[variable]! +
      degree / 1024
    );
  }

  private eliminate(variable: number): void {
    const { around } = this;
    const neighbours = this.neighbours[variable]!;
    let count = 0;
    for (const other of neighbours) around[count++] = other;
    this.linkAll(around, 0, count);
    for (const other of neighbours) {
      this.neighbours[other]!.delete(variable);
      this.links[other]! -= count - 1;
      this.heights[other] = Math.max(this.heights[other]!, this.heights[variable]! + 1);
      this.stale.add(other);
    }
  }

  private link(first: number, second: number): void {
    const ofFirst = this.neighbours[first]!;
    const ofSecond = this.neighbours[second]!;
    if (ofFirst.has(second)) return;
    const [fewer, more] = ofFirst.size < ofSecond.size ? [ofFirst, ofSecond] : [ofSecond, ofFirst];
    this.meter.work(fewer.size);
    this.meter.hold(BYTES_PER_LINK);
    this.linkCount++;
    for (const common of fewer) {
      if (!more.has(common)) continue;
      this.links[common]!++;
      this.links[first]!++;
      this.links[second]!++;
      this.stale.add(common);
    }
    ofFirst.add(second);
    ofSecond.add(first);
  }
}
