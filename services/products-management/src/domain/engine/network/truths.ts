/** Formulas as columns of 0 and 1, which tables can read beside terms and trace back to the same groups. */
import type { Formula } from '../model.js';
import { range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { type Column, constantColumn, mapped } from './columns.js';
import { lowerComparison, lowerListed } from './comparisons.js';
import { literalOfFormula } from './formulas.js';
import type { Plain } from './plain.js';
import { tabulated } from './tabulate.js';

/** A longer junction is better off as clauses. */
const MOST_PARTS = 8;

export function truthOf(builder: NetworkBuilder, formula: Formula): Column {
  if (typeof formula !== 'number') {
    if (formula.kind === 'compare') return truthOfPlain(builder, lowerComparison(builder, formula));
    if (formula.kind === 'listed') return truthOfPlain(builder, lowerListed(builder, formula));
    if (formula.kind === 'not') return mapped(truthOf(builder, formula.part), (cell) => 1n - cell);
    if ('parts' in formula && formula.parts.length <= MOST_PARTS) {
      return joined(
        builder,
        formula.kind === 'all',
        formula.parts.map((part) => truthOf(builder, part)),
      );
    }
  }
  return truthOfPlain(builder, literalOfFormula(builder, formula));
}

function truthOfPlain(builder: NetworkBuilder, formula: Plain): Column {
  if (typeof formula !== 'number') {
    return joined(
      builder,
      formula.all,
      formula.parts.map((part) => truthOfPlain(builder, part)),
    );
  }
  const variable = builder.variableOf[formula >> 1]!;
  const values = range(builder.firstValue[variable]!, builder.firstValue[variable + 1]!);
  return { variable, cells: values.map((value) => BigInt(Number(value === formula >> 1) ^ (formula & 1))) };
}

function joined(builder: NetworkBuilder, all: boolean, parts: readonly Column[]): Column {
  const neutral = BigInt(all);
  return parts.reduce(
    (earlier, part) => tabulated(builder, [earlier, part], ([one, other]) => (one === neutral ? other : one)),
    constantColumn(neutral),
  );
}
