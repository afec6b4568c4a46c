/**
 * Rewrites clauses so that they tie fewer variables together. What must hold becomes a clause of its own, of
 * equivalent literals only the first stays in the other clauses, and what the others imply is left out.
 * Invariant: the clauses keep exactly their solutions.
 */
import { has, type Network } from '../network/network.js';
import { range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { Implications } from './implications.js';

export type Clause = readonly number[];

/** Trials are quadratic at worst, so each kind stops after so many steps. */
const STEPS_FOR_ANY = 500_000;
const STEPS_PER_LITERAL = 64;
const BYTES_PER_LITERAL = 64;

export function simplifiedClauses(network: Network, meter: Meter): Clause[] {
  const { starts, items } = network.clauses;
  const literals = 2 * network.variableOf.length;
  const allowance = STEPS_FOR_ANY + STEPS_PER_LITERAL * items.length;
  meter.hold(BYTES_PER_LITERAL * items.length);
  const clauses: Clause[] = [];
  for (let clause = 0; clause + 1 < starts.length; clause++)
    addTidied(standardClause(network, clause), clauses);
  const found = probe(clauses, literals, allowance, meter);
  const simple = found && found.definitions.concat(shorten(found.others, literals, allowance, meter));
  meter.release(BYTES_PER_LITERAL * items.length);
  return simple ?? [[]];
}

function standardClause(network: Network, clause: number): Clause {
  const { starts, items } = network.clauses;
  const start = starts[clause]!;
  if (starts[clause + 1] === start + 2)
    return [standard(network, items[start]!), standard(network, items[start + 1]!)];
  const literals: number[] = [];
  for (let at = start; at < starts[clause + 1]!; at++) literals.push(standard(network, items[at]!));
  return literals;
}

/** Of a variable with two values, only the second is spoken of. */
function standard({ variableOf, firstValue }: Network, literal: number): number {
  const value = literal >> 1;
  const variable = variableOf[value]!;
  const isFirstOfTwo = value === firstValue[variable] && value + 2 === firstValue[variable + 1];
  return isFirstOfTwo ? (literal + 2) ^ 1 : literal;
}

/** Adds the clause without repeats, unless it always holds. */
function addTidied(clause: Clause, clauses: Clause[]): void {
  if (clause.length === 2 && clause[0]! >> 1 !== clause[1]! >> 1) clauses.push(clause);
  else {
    const literals = new Set(clause);
    if (!clause.some((literal) => literals.has(literal ^ 1))) clauses.push([...literals]);
  }
}

/** Tries each value both ways. Undefined if there is no solution. */
function probe(
  clauses: readonly Clause[],
  literals: number,
  allowance: number,
  meter: Meter,
): { definitions: Clause[]; others: Clause[] } | undefined {
  const implications = new Implications(clauses, literals, meter);
  const { truth, trail } = implications;
  const assumeAll = (facts: readonly number[]): boolean => facts.every((fact) => implications.assume(fact));
  if (!clauses.every((clause) => clause.length > 1 || (clause.length === 1 && assumeAll(clause))))
    return undefined;
  const leaders = new Int32Array(literals).map((_, literal) => literal);
  const impliedBy = new Int32Array(literals).fill(-1);
  const definitions: Clause[] = [];
  for (let literal = has(0); literal < literals && implications.steps < allowance; literal += 2) {
    if (truth[literal] !== 0 || leaders[literal] !== literal) continue;
    const { known } = implications;
    const canHold = implications.assume(literal);
    for (let at = known; at < implications.known; at++) impliedBy[trail[at]!] = literal;
    implications.undo(known);
    const canFail = implications.assume(literal ^ 1);
    const eitherWay: number[] = [];
    const equivalent: number[] = [];
    for (let at = known; at < implications.known; at++) {
      const other = trail[at]! ^ 1;
      if (impliedBy[other ^ 1] === literal) eitherWay.push(other ^ 1);
      else if (impliedBy[other] === literal && other > literal && leaders[other] === other)
        equivalent.push(other);
    }
    implications.undo(known);
    if (!assumeAll(canHold && canFail ? eitherWay : [literal ^ Number(canFail)])) return undefined;
    for (const other of canHold && canFail ? equivalent : []) {
      leaders[other] = literal;
      leaders[other ^ 1] = literal ^ 1;
      definitions.push([other ^ 1, literal], [other, literal ^ 1]);
    }
  }
  const rewritten = (given: readonly Clause[], nameOf: (literal: number) => number): Clause[] => {
    const open: Clause[] = [];
    for (const clause of given) {
      if (clause.every((literal) => truth[literal] === 0 && nameOf(literal) === literal)) open.push(clause);
      else if (!clause.some((literal) => truth[literal] === 1)) {
        const own: number[] = [];
        for (const literal of clause) if (truth[literal] === 0) own.push(nameOf(literal));
        addTidied(own, open);
      }
    }
    return open;
  };
  const facts = Array.from(trail.subarray(0, implications.known), (fact) => [fact]);
  return {
    definitions: rewritten(definitions, (literal) => literal).concat(facts),
    others: rewritten(clauses, (literal) => leaders[literal]!),
  };
}

/** Sees what the other clauses make of each. Long ones go first. */
function shorten(given: readonly Clause[], literals: number, allowance: number, meter: Meter): Clause[] {
  const clauses: (Clause | undefined)[] = [...given];
  const implications = new Implications(clauses, literals, meter);
  for (const index of range(0, given.length).sort((a, b) => given[b]!.length - given[a]!.length)) {
    if (implications.steps > allowance) break;
    const clause = given[index]!;
    clauses[index] = undefined;
    clauses[index] =
      clause.length === 2 ? unlessImplied(clause, implications) : shortened(clause, implications);
    implications.undo(0);
  }
  return clauses.filter((clause) => clause !== undefined);
}

/** Denies its literals one by one. Undefined if that breaks another clause. */
function shortened(clause: Clause, implications: Implications): Clause | undefined {
  const needed: number[] = [];
  for (const literal of clause.toSorted((a, b) => implications.countOf(b) - implications.countOf(a))) {
    if (implications.truth[literal] !== -1) needed.push(literal);
    if (!implications.assume(literal ^ 1)) return undefined;
  }
  return needed;
}

/** Probing has shortened pairs already. Only the rarer literal is denied, as the other may set off a whole tree. */
function unlessImplied(pair: Clause, implications: Implications): Clause | undefined {
  const rarer = implications.countOf(pair[0]!) <= implications.countOf(pair[1]!) ? 0 : 1;
  return !implications.assume(pair[rarer]! ^ 1) || implications.truth[pair[1 - rarer]!] === 1
    ? undefined
    : pair;
}
