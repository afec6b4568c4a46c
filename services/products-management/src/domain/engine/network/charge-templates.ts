/** A charge with blanks for all that the network's variables decide of it. */
import { bracketOf } from '../arithmetic/intervals.js';
import { filledFormula, filledTerm, type Filler, MISSING } from '../arithmetic/walks.js';
import type { Charge, Formula, Input, Term } from '../model.js';
import type { NetworkBuilder } from './builder.js';
import { type Column, mapped } from './columns.js';
import { collapsed, columnOf, columnsOf } from './terms.js';

/** What a template asks to have filled in. It asks in the same order every time. */
interface Blanks {
  term(column: () => Column): Term;
  holds(part: Formula): boolean;
}

export type Template = (blanks: Blanks) => Charge;

const truth = (holds: boolean): Formula => ({ kind: holds ? 'all' : 'any', parts: [] });

/** With nothing to round, a sum is charged group by group, so its totals need not be listed. */
export function settledTemplates(builder: NetworkBuilder, charge: Charge): Template[] {
  const whenIn = (blanks: Blanks): Formula => truth(blanks.holds(charge.when));
  if (charge.kind === 'grid') {
    const brackets = charge.by.map((term, axis) => {
      const bounds = charge.upTo[axis]!;
      return mapped(columnOf(builder, term), (cell) => bounds[bracketOf(bounds, cell)]);
    });
    return [
      (blanks) => ({ ...charge, when: whenIn(blanks), by: brackets.map((each) => blanks.term(() => each)) }),
    ];
  }
  const columns = columnsOf(builder, charge.per);
  const isSplit = charge.unit === 1n && !columns.some(({ cells }) => cells.includes(undefined));
  return (isSplit ? columns : [collapsed(builder, columns)]).map((column) => (blanks) => ({
    ...charge,
    when: whenIn(blanks),
    per: blanks.term(() => column),
  }));
}

export function openTemplate(builder: NetworkBuilder, charge: Charge, inputs: readonly Input[]): Template {
  return (blanks) => {
    const filler: Filler = {
      term: (part) => blanks.term(() => columnOf(builder, part)),
      input: (reading) => {
        const { when } = inputs[reading.input]!;
        return when === undefined || blanks.holds(when) ? reading : MISSING;
      },
    };
    const when = filledFormula(charge.when, filler, (part) => truth(blanks.holds(part)));
    if (charge.kind === 'per') return { ...charge, when, per: filledTerm(charge.per, filler) };
    return { ...charge, when, by: charge.by.map((term) => filledTerm(term, filler)) };
  };
}
