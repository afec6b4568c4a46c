/**
 * Formulas as clauses, in space proportional to the formula. What would multiply out gets a helper
 * variable instead. Invariant: a helper is equivalent to its formula, so it adds no solution.
 */
import type { Formula } from '../model.js';
import { range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { lowerComparison, lowerListed } from './comparisons.js';
import { has, isOneVariable, lacks } from './network.js';
import { junction, negation, type Plain } from './plain.js';

/** How many literals may be copied into each clause of a conjunction. */
const MOST_COPIED = 8;

export function requireFormula(builder: NetworkBuilder, formula: Formula): void {
  requireUnless(builder, plain(builder, formula, false), []);
}

export function literalOfFormula(builder: NetworkBuilder, formula: Formula): number {
  return literalFor(builder, plain(builder, formula, false));
}

export function defineAs(builder: NetworkBuilder, literal: number, formula: Formula): void {
  const meaning = literalOfFormula(builder, formula);
  builder.addClause([literal ^ 1, meaning]);
  builder.addClause([literal, meaning ^ 1]);
}

function plain(builder: NetworkBuilder, formula: Formula, negated: boolean): Plain {
  if (typeof formula === 'number') return has(builder.valueOfOption[formula]!) ^ Number(negated);
  if (formula.kind === 'not') return plain(builder, formula.part, !negated);
  if (formula.kind === 'group') {
    const { group } = formula;
    if (isOneVariable(builder.groups[group]!)) return lacks(builder.noneOf(group)) ^ Number(negated);
    const parts = range(builder.firstOption[group]!, builder.firstOption[group + 1]!);
    return plain(builder, { kind: 'any', parts }, negated);
  }
  if (formula.kind === 'compare' || formula.kind === 'listed') {
    const holds =
      formula.kind === 'compare' ? lowerComparison(builder, formula) : lowerListed(builder, formula);
    return negated ? negation(holds) : holds;
  }
  builder.meter.work(formula.parts.length);
  const all = (formula.kind === 'all') !== negated;
  return junction(
    all,
    formula.parts.map((part) => plain(builder, part, negated)),
  );
}

/** Requires the formula, or else one of the literals. */
function requireUnless(builder: NetworkBuilder, formula: Plain, excuses: readonly number[]): void {
  if (typeof formula === 'number') {
    builder.addClause([...excuses, formula]);
  } else if (formula.all) {
    for (const part of formula.parts) requireUnless(builder, part, excuses);
  } else if (formula.parts.every((part) => typeof part === 'number')) {
    builder.addClause(excuses.length > 0 ? [...excuses, ...formula.parts] : formula.parts);
  } else {
    const fits = excuses.length + formula.parts.length <= MOST_COPIED + 1;
    const spread = fits ? formula.parts.findLast((part) => typeof part !== 'number') : undefined;
    const others = formula.parts.filter((part) => part !== spread).map((part) => literalFor(builder, part));
    if (spread === undefined) builder.addClause([...excuses, ...others]);
    else requireUnless(builder, spread, [...excuses, ...others]);
  }
}

function literalFor(builder: NetworkBuilder, formula: Plain): number {
  if (typeof formula === 'number') return formula;
  const flip = Number(formula.all);
  const literals = formula.parts.map((part) => literalFor(builder, part) ^ flip);
  return anyGate(builder, literals) ^ flip;
}

function anyGate(builder: NetworkBuilder, literals: readonly number[]): number {
  const gate = builder.addBoolean();
  builder.addClause([gate ^ 1, ...literals]);
  for (const literal of literals) builder.addClause([gate, literal ^ 1]);
  return gate;
}
