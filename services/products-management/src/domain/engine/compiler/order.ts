/**
 * The order of decisions, from min-fill elimination: take out the variable whose neighbours lack the fewest
 * links, link them, and go on. Deciding in the reverse order makes the network fall apart early.
 * Invariant: `links[v]` counts the links among v's neighbours, so a score never needs a recount.
 */
import { ACCEPT, type Network } from '../network/network.js';
import { Heap } from '../support/heap.js';
import { range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { busiestFirst, parentTurn } from './cliques.js';
import type { Residual } from './residual.js';
import { Weighing } from './weighing.js';

/** A tall elimination tree costs quadratic time, so height counts as fill. This cuts long chains in the middle. */
const FILL_PER_LEVEL = 1 / 8;
/** Past this many neighbours elimination is slow and tells little; the rest go by their scores. */
const MOST_NEIGHBOURS = 300;
const BYTES_PER_LINK = 64;
/** A wider sum would link everything, though it only hands on a running total. */
const WIDEST_SUM = 5;
const WAYS_PER_FILL = 64;

interface Order {
  /** First to be decided first. */
  readonly variables: number[];
  /** By variable: its place in a walk of the elimination tree, where related variables stand together. */
  readonly places: Int32Array;
}

export function decisionOrder(network: Network, residual: Residual, meter: Meter): Order {
  const count = residual.domains.sizes.length;
  const weighing = network.definitions.size > 0 ? new Weighing(network, residual.domains.sizes) : undefined;
  const graph = new Graph(count, weighing, meter);
  let hasWideSum = false;
  for (const [constraint, remainder] of residual.remainders.entries()) {
    const width = remainder === ACCEPT ? 0 : residual.openVariables(constraint);
    if (constraint >= residual.firstSum && width > WIDEST_SUM) hasWideSum = true;
    else graph.linkAll(residual.found.subarray(0, width));
  }
  const degrees = graph.neighbours.map(({ size }) => size);
  const variables = graph.eliminateAll().reverse();
  const places = treePlaces(variables, graph.neighbours, hasWideSum);
  meter.release(graph.bytes);
  if (!weighing) return { variables: busiestFirst(variables, graph.neighbours, degrees), places };
  // Nothing falls apart under a wide sum, so each branch of the tree is finished before the next is begun.
  return { variables: hasWideSum ? variables.sort((a, b) => places[a]! - places[b]!) : variables, places };
}

class Graph {
  /** Those of an eliminated variable stay as they were at that moment. */
  readonly neighbours: Set<number>[];
  bytes = 0;
  private readonly links: Float64Array;
  private readonly heights: Int32Array;
  private readonly stale = new Set<number>();

  constructor(
    count: number,
    private readonly weighing: Weighing | undefined,
    private readonly meter: Meter,
  ) {
    this.neighbours = Array.from({ length: count }, () => new Set());
    this.links = new Float64Array(count);
    this.heights = new Int32Array(count);
  }

  linkAll(variables: ArrayLike<number>): void {
    for (let second = 1; second < variables.length; second++) {
      this.meter.work(second);
      for (let first = 0; first < second; first++) this.link(variables[first]!, variables[second]!);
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
    return -(fill + ways / WAYS_PER_FILL + FILL_PER_LEVEL * this.heights[variable]! + degree / 1024);
  }

  private eliminate(variable: number): void {
    const around = [...this.neighbours[variable]!];
    this.linkAll(around);
    for (const other of around) {
      this.neighbours[other]!.delete(variable);
      this.links[other]! -= around.length - 1;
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
    this.bytes += BYTES_PER_LINK;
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

function treePlaces(
  variables: readonly number[],
  neighbours: readonly Set<number>[],
  inOrder: boolean,
): Int32Array {
  const count = variables.length;
  const turns = new Int32Array(count);
  variables.forEach((variable, turn) => (turns[variable] = turn));
  const children = range(0, count + 1).map((): number[] => []);
  for (const variable of variables) {
    children[variables[parentTurn(variable, neighbours, turns)] ?? count]!.push(variable);
  }
  if (inOrder) {
    // The model's own order keeps together what the same sums count.
    const least = range(0, count);
    for (const variable of variables.toReversed()) {
      for (const child of children[variable]!) least[variable] = Math.min(least[variable]!, least[child]!);
    }
    for (const list of children) list.sort((a, b) => least[b]! - least[a]!);
  }
  const places = new Int32Array(count);
  const pending = children[count]!;
  for (let place = 0; place < count; place++) {
    const variable = pending.pop()!;
    places[variable] = place;
    for (const child of children[variable]!) pending.push(child);
  }
  return places;
}
