import {
  ACCEPT,
  EVERY_VALUE,
  REJECT,
} from '../../../../services/products-management/src/domain/engine/network/network.js';
import { listAt, range } from '../../../../services/products-management/src/domain/engine/support/lists.js';
import type { Circuit } from './subject.js';

const MOST_PAIRWISE = 6;

/** Variables count from 1, and a negative literal denies one. */
export interface Cnf {
  readonly variables: number;
  readonly clauses: number[][];
  /** By option: its literal, and a number that it shares with the options that it replaces. */
  readonly literals: number[];
  readonly slots: number[];
}

/** The peers get the tables already reduced to diagrams, which is far smaller than a clause for each cell. */
export function cnfOf({ network }: Circuit): Cnf {
  let variables = 0;
  const clauses: number[][] = [];
  const fresh = (): number => ++variables;
  const byValue = range(0, network.firstValue.length - 1).flatMap((variable) => {
    const size = (network.firstValue[variable + 1] ?? 0) - (network.firstValue[variable] ?? 0);
    return size === 2 ? [-fresh(), variables] : exactlyOne(range(0, size).map(fresh), fresh, clauses);
  });
  const literalOf = (value: number): number => byValue[value] ?? 0;
  for (const clause of range(0, network.clauses.starts.length - 1)) {
    clauses.push(
      Array.from(
        listAt(network.clauses, clause),
        (literal) => literalOf(literal >> 1) * (literal & 1 ? -1 : 1),
      ),
    );
  }

  const byNode = new Map<number, number>();
  const nodeLiteral = (node: number): number => {
    const known = byNode.get(node);
    if (known !== undefined) return known;
    const [, ...edges] = listAt(network.nodes, node);
    const values = edges.filter((_, index) => index % 2 === 0);
    const children = edges.filter((_, index) => index % 2 === 1).map(nodeLiteral);
    const literal = values[0] === EVERY_VALUE ? (children[0] ?? 0) : fresh();
    byNode.set(node, literal);
    if (node === ACCEPT || node === REJECT) clauses.push([node === ACCEPT ? literal : -literal]);
    else if (values[0] !== EVERY_VALUE) {
      clauses.push([-literal, ...values.map(literalOf)], [-literal, ...new Set(children)]);
      values.forEach((value, index) => clauses.push([-literal, -literalOf(value), children[index] ?? 0]));
    }
    return literal;
  };
  for (const { root } of network.diagrams) clauses.push([nodeLiteral(root)]);

  const values = [...network.valueOfOption];
  return {
    variables,
    clauses,
    literals: values.map(literalOf),
    slots: values.map((value) => network.variableOf[value] ?? 0),
  };
}

function exactlyOne(literals: number[], fresh: () => number, clauses: number[][]): number[] {
  clauses.push(literals);
  let earlier: number[] = [];
  for (const literal of literals) {
    for (const other of earlier) clauses.push([-other, -literal]);
    earlier.push(literal);
    if (earlier.length < MOST_PAIRWISE) continue;
    const some = fresh();
    for (const other of earlier) clauses.push([-other, some]);
    earlier = [some];
  }
  return literals;
}
