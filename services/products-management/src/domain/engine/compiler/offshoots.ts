/**
 * An offshoot is tied to the rest of the network by one variable alone, its host. Compiled once for each of the
 * host's values, it stays out of the search over the rest. Feature trees and chains are mostly offshoots.
 * They are found by one depth-first walk over variables and constraints, as the cut vertices of that graph.
 */
import { range } from '../support/lists.js';
import type { Component } from './components.js';
import type { Residual } from './residual.js';

/** A host with more values is left to the search, which narrows it in stages. */
const MOST_HOST_VALUES = 16;

/** All that hangs on one host, but for what hangs on its own variables. */
export interface Offshoot extends Component {
  readonly host: number;
}

/** An offshoot comes before the one that has its host. The first variable of each connected piece is in the trunk. */
export function offshootsOf(
  whole: Component,
  residual: Residual,
): { trunk: Component; offshoots: Offshoot[] } {
  const { sizes } = residual.domains;
  // Constraints are numbered after the variables.
  const neighbours = range(0, sizes.length + residual.remainders.length).map((): number[] => []);
  for (const constraint of whole.constraints) {
    for (const variable of residual.scopeOf(constraint)) {
      neighbours[variable]!.push(sizes.length + constraint);
      neighbours[sizes.length + constraint]!.push(variable);
    }
  }

  const { order, parents, isCutOff } = walk(whole.variables, neighbours);
  const trunk: Component = { variables: [], constraints: [] };
  const byHost = new Map<number, Offshoot>();
  const homes = new Array<Component>(neighbours.length).fill(trunk);
  for (const vertex of order) {
    const host = parents[vertex]!;
    if (host < 0) continue;
    const hangs =
      isCutOff(vertex) && host < sizes.length && sizes[host]! <= MOST_HOST_VALUES && parents[host]! >= 0;
    if (hangs && !byHost.has(host)) byHost.set(host, { host, variables: [], constraints: [] });
    homes[vertex] = hangs ? byHost.get(host)! : homes[host]!;
  }
  for (const variable of whole.variables) homes[variable]!.variables.push(variable);
  for (const constraint of whole.constraints) homes[sizes.length + constraint]!.constraints.push(constraint);
  return { trunk, offshoots: [...byHost.values()].reverse() };
}

interface Walk {
  /** Parents first. */
  readonly order: readonly number[];
  /** -1 for a start. */
  readonly parents: Int32Array;
  /** Whether nothing at or below the vertex has a neighbour above its parent. */
  readonly isCutOff: (vertex: number) => boolean;
}

function walk(starts: readonly number[], neighbours: readonly number[][]): Walk {
  const order: number[] = [];
  const parents = new Int32Array(neighbours.length).fill(-1);
  /** Counted from 1. */
  const turns = new Int32Array(neighbours.length);
  const earliest = new Int32Array(neighbours.length);
  for (const start of starts) {
    if (turns[start] !== 0) continue;
    turns[start] = earliest[start] = order.push(start);
    for (let vertex = start; vertex >= 0;) {
      const next = neighbours[vertex]!.pop();
      if (next === undefined) {
        const parent = parents[vertex]!;
        if (parent >= 0) earliest[parent] = Math.min(earliest[parent]!, earliest[vertex]!);
        vertex = parent;
      } else if (turns[next] === 0) {
        turns[next] = earliest[next] = order.push(next);
        parents[next] = vertex;
        vertex = next;
      } else earliest[vertex] = Math.min(earliest[vertex]!, turns[next]!);
    }
  }
  return { order, parents, isCutOff: (vertex) => earliest[vertex]! >= turns[parents[vertex]!]! };
}
