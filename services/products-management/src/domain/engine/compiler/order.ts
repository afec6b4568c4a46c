/** The order of decisions. Deciding in the reverse order of an elimination makes the network fall apart early. */
import type { Network } from '../network/network.js';
import { type Lists, range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { busiestFirst, parentTurn } from './cliques.js';
import { eliminate, type Elimination } from './elimination.js';
import type { Residual } from './residual.js';
import { Weighing } from './weighing.js';

/** A wider sum would link everything, though it only hands on a running total. */
const WIDEST_SUM = 5;
const MOST_ROUNDS = 16;
/** A round of the race costs about as much for each link as compiling does for this many ways. */
const WAYS_PER_LINK = 200;

interface Order {
  /** First to be decided first. */
  readonly variables: number[];
  /** By variable: its place in a walk of the elimination tree, where related variables stand together. */
  readonly places: Int32Array;
}

export function decisionOrder(network: Network, residual: Residual, scopes: Lists, meter: Meter): Order {
  const count = residual.domains.sizes.length;
  const weighing = network.definitions.size > 0 ? new Weighing(network, residual.domains.sizes) : undefined;
  const isWideSum = (constraint: number): boolean =>
    constraint >= residual.firstSum &&
    scopes.starts[constraint + 1]! - scopes.starts[constraint]! > WIDEST_SUM;
  const constraints = range(0, residual.remainders.length).filter((constraint) => !isWideSum(constraint));
  const hasWideSum = constraints.length < residual.remainders.length;
  const run = (round: number): Elimination => eliminate(count, scopes, constraints, weighing, round, meter);
  const { variables, neighbours, degrees } = weighing && !hasWideSum ? race(run, weighing) : run(0);
  const places = treePlaces(variables, neighbours, hasWideSum);
  if (!weighing) return { variables: busiestFirst(variables, neighbours, degrees), places };
  // Nothing falls apart under a wide sum, so each branch of the tree is finished before the next is begun.
  return { variables: hasWideSum ? variables.sort((a, b) => places[a]! - places[b]!) : variables, places };
}

/** The cheapest step can force a dear one later. So several eliminations compete, by the ways that all their steps have. */
function race(run: (round: number) => Elimination, weighing: Weighing): Elimination {
  const waysOf = ({ variables, neighbours }: Elimination): number =>
    variables.reduce((sum, variable) => sum + weighing.waysOf([variable, ...neighbours[variable]!]), 0);
  let best = run(0);
  let fewest = waysOf(best);
  for (let round = 1; round < MOST_ROUNDS && round * WAYS_PER_LINK * best.links < fewest; round++) {
    const rival = run(round);
    const ways = waysOf(rival);
    if (ways < fewest) [best, fewest] = [rival, ways];
  }
  return best;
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
