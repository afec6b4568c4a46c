/**
 * An offshoot is tied to the rest of the network by one variable alone, its host. Compiled once for each of the
 * host's values, it stays out of the search over the rest. Feature trees and chains are mostly offshoots.
 * They are found by one depth-first walk over variables and constraints, as the cut vertices of that graph.
 */
import { type Lists, transposed } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Component } from './components.js';

/** A host with more values is left to the search, which narrows it in stages. */
const MOST_HOST_VALUES = 16;

/** All that hangs on one host, but for what hangs on its own variables. */
export interface Offshoot extends Component {
  readonly host: number;
}

/** An offshoot comes before the one that has its host. The first variable of each connected piece is in the trunk. */
export function offshootsOf(
  whole: Component,
  scopes: Lists,
  sizes: Int32Array,
  meter: Meter,
): { trunk: Component; offshoots: Offshoot[] } {
  const walk = new Walk(scopes, transposed(scopes, sizes.length, meter));
  for (const variable of whole.variables) walk.from(variable);
  const { order, parents } = walk;
  const trunk: Component = { variables: [], constraints: [] };
  const byHost = new Map<number, Offshoot>();
  const homes = new Array<Component>(parents.length).fill(trunk);
  for (const vertex of order) {
    const host = parents[vertex]!;
    if (host < 0) continue;
    const hangs =
      walk.isCutOff(vertex) && host < sizes.length && sizes[host]! <= MOST_HOST_VALUES && parents[host]! >= 0;
    if (hangs && !byHost.has(host)) byHost.set(host, { host, variables: [], constraints: [] });
    homes[vertex] = hangs ? byHost.get(host)! : homes[host]!;
  }
  for (const variable of whole.variables) homes[variable]!.variables.push(variable);
  for (const constraint of whole.constraints) homes[sizes.length + constraint]!.constraints.push(constraint);
  return { trunk, offshoots: [...byHost.values()].reverse() };
}

/** Its vertices are the variables, and then the constraints. */
class Walk {
  /** Parents first. */
  readonly order: number[] = [];
  /** -1 for a start. */
  readonly parents: Int32Array;
  /** Counted from 1. */
  private readonly turns: Int32Array;
  private readonly earliest: Int32Array;
  /** How many neighbours of each have been tried. */
  private readonly tried: Int32Array;

  constructor(
    private readonly scopes: Lists,
    private readonly constraintsOn: Lists,
  ) {
    const vertices = constraintsOn.starts.length + scopes.starts.length - 2;
    this.parents = new Int32Array(vertices).fill(-1);
    this.turns = new Int32Array(vertices);
    this.earliest = new Int32Array(vertices);
    this.tried = new Int32Array(vertices);
  }

  from(start: number): void {
    if (this.turns[start] !== 0) return;
    this.turns[start] = this.earliest[start] = this.order.push(start);
    for (let vertex = start; vertex >= 0;) vertex = this.step(vertex);
  }

  /** Whether nothing at or below the vertex has a neighbour above its parent. */
  isCutOff(vertex: number): boolean {
    return this.earliest[vertex]! >= this.turns[this.parents[vertex]!]!;
  }

  /** Returns where the walk goes on. */
  private step(vertex: number): number {
    const { turns, earliest, parents } = this;
    const next = this.nextNeighbour(vertex);
    if (next < 0) {
      const parent = parents[vertex]!;
      if (parent >= 0) earliest[parent] = Math.min(earliest[parent]!, earliest[vertex]!);
      return parent;
    }
    if (turns[next] !== 0) {
      earliest[vertex] = Math.min(earliest[vertex]!, turns[next]!);
      return vertex;
    }
    turns[next] = earliest[next] = this.order.push(next);
    parents[next] = vertex;
    return next;
  }

  /** -1 if none is left. */
  private nextNeighbour(vertex: number): number {
    const variables = this.constraintsOn.starts.length - 1;
    const isVariable = vertex < variables;
    const { starts, items } = isVariable ? this.constraintsOn : this.scopes;
    const list = isVariable ? vertex : vertex - variables;
    const at = starts[list]! + this.tried[vertex]!++;
    if (at >= starts[list + 1]!) return -1;
    return isVariable ? variables + items[at]! : items[at]!;
  }
}
