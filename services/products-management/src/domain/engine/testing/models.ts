import {
  type Circuit,
  CircuitReasoner,
  compile,
  type Formula,
  type Group,
  type Model,
  type Reasoner,
  SearchReasoner,
  Workspace,
} from '../index.js';
import { range } from '../support/lists.js';

export const UNLIMITED = { milliseconds: Infinity, bytes: Infinity, now: () => 0 };

/** Shared, as in the service. */
const WORKSPACE = new Workspace();

export const not = (part: Formula): Formula => ({ kind: 'not', part });
export const any = (...parts: Formula[]): Formula => ({ kind: 'any', parts });
export const all = (...parts: Formula[]): Formula => ({ kind: 'all', parts });

export function groupsOf(count: number, group: Group = { size: 1, min: 0, max: 1 }): Group[] {
  return range(0, count).map(() => group);
}

export function modelOf(groups: Group[], constraints: Model['constraints'] = []): Model {
  return { groups, constraints, conditions: [] };
}

/** Each pigeon takes a hole, and no two the same. */
export function pigeonhole(pigeons: number, holes: number): Model {
  const apart = range(0, holes).flatMap((hole) =>
    range(0, pigeons).flatMap((second) =>
      range(0, second).map((first) => not(all(first * holes + hole, second * holes + hole))),
    ),
  );
  return modelOf(groupsOf(pigeons, { size: holes, min: 1, max: 1 }), apart);
}

export function compiled(model: Model): Circuit {
  const circuit = compile(model, UNLIMITED);
  if ('overBudget' in circuit) throw new Error('An unlimited budget ran out.');
  return circuit;
}

export function byCircuit(model: Model): Reasoner {
  return new CircuitReasoner(structuredClone(compiled(model)), UNLIMITED, WORKSPACE);
}

export function bySearch(model: Model): Reasoner {
  return new SearchReasoner(model, UNLIMITED);
}

export const REASONERS = [
  ['circuit', byCircuit],
  ['search', bySearch],
] as const;
