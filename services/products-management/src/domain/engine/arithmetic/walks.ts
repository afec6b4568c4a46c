/** What formulas, terms and charges are made of, and how to fill in all but their inputs. */
import type { Charge, Comparison, Formula, Reading, Term } from '../model.js';

export const MISSING: Term = { kind: 'add', parts: [] };

export type Atom = Extract<Formula, { kind: 'compare' | 'listed' }>;

export function atomsIn(formula: Formula): Atom[] {
  const atoms: Atom[] = [];
  const visit = (part: Formula): void => {
    if (typeof part === 'number' || part.kind === 'group') return;
    if (part.kind === 'compare' || part.kind === 'listed') atoms.push(part);
    else if (part.kind === 'not') visit(part.part);
    else part.parts.forEach(visit);
  };
  visit(formula);
  return atoms;
}

export function comparisonsIn(formula: Formula): Comparison[] {
  return atomsIn(formula).filter((atom) => atom.kind === 'compare');
}

export function sidesOf(atom: Atom): Term[] {
  return atom.kind === 'compare' ? [atom.left, atom.right] : [atom.item];
}

export function readingsIn(term: Term): Reading[] {
  if (typeof term === 'bigint') return [];
  if (term.kind === 'ceil') return readingsIn(term.part);
  return 'parts' in term ? term.parts.flatMap(readingsIn) : [term];
}

export function inputsIn(terms: readonly Term[]): number[] {
  const inputs = terms
    .flatMap(readingsIn)
    .flatMap((reading) => (reading.kind === 'input' ? reading.input : []));
  return [...new Set(inputs)];
}

export function termsIn(formula: Formula): Term[] {
  return atomsIn(formula).flatMap(sidesOf);
}

export function termsOfCharge(charge: Charge): Term[] {
  return [...termsIn(charge.when), ...(charge.kind === 'per' ? [charge.per] : charge.by)];
}

/** All that decides whether the charge is due, and which cell of a grid is. */
export function comparisonsOfCharge(charge: Charge): Comparison[] {
  const bounds =
    charge.kind === 'grid'
      ? charge.by.flatMap((left, axis) =>
          charge.upTo[axis]!.map((right): Comparison => ({ kind: 'compare', left, is: '<=', right })),
        )
      : [];
  return [...comparisonsIn(charge.when), ...bounds];
}

/** Gives what stands for a part. Two walks over the same thing call it in the same order. */
export interface Filler {
  /** For each largest part that names no input. */
  term(part: Term): Term;
  input(reading: Extract<Reading, { kind: 'input' }>): Term;
}

export function filledTerm(term: Term, filler: Filler): Term {
  if (typeof term === 'bigint') return term;
  if (inputsIn([term]).length === 0) return filler.term(term);
  if (term.kind === 'input') return filler.input(term);
  if (term.kind === 'ceil') return { ...term, part: filledTerm(term.part, filler) };
  if (!('parts' in term)) return term;
  const open = term.parts.filter((part) => inputsIn([part]).length > 0);
  const others = term.parts.filter((part) => !open.includes(part));
  const parts = others.length > 0 ? [...open, { ...term, parts: others }] : open;
  return { ...term, parts: parts.map((part) => filledTerm(part, filler)) };
}

export function filledComparison(comparison: Comparison, filler: Filler): Comparison {
  return {
    ...comparison,
    left: filledTerm(comparison.left, filler),
    right: filledTerm(comparison.right, filler),
  };
}

export function filledFormula(formula: Formula, filler: Filler, fill: (part: Formula) => Formula): Formula {
  if (typeof formula === 'number' || inputsIn(termsIn(formula)).length === 0) return fill(formula);
  if (formula.kind === 'compare') return filledComparison(formula, filler);
  if (formula.kind === 'not') return { kind: 'not', part: filledFormula(formula.part, filler, fill) };
  if (!('parts' in formula)) return formula;
  return { ...formula, parts: formula.parts.map((part) => filledFormula(part, filler, fill)) };
}
