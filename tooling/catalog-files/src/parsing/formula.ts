import type { Expression } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import { fail } from './faults.js';
import type { Tokens } from './tokens.js';

type Descend = () => Expression;

/** Reads whatever is neither an operator nor a bracket. `inner` reads a whole formula within it. */
type AtomReader = (tokens: Tokens, inner: Descend) => Expression;

/** Each equivalence doubles its sides, so those inside one another grow fast. */
const MOST_EQUIVALENCES = 12;

/** Reads `!`, `&`, `|`, `=>` and `<=>`, which bind in that order and from the left, as in UVL. */
export function parseFormula(tokens: Tokens, atom: AtomReader): Expression {
  let depth = 0;
  /** How many equivalences lie inside one another in what was read last. */
  let doublings = 0;
  const nested = (read: Descend): Expression => {
    if (++depth > 3 * LIMITS.expressionDepth) fail(tokens.place, 'This formula nests too deeply.');
    const expression = read();
    depth--;
    return expression;
  };
  const series = (symbol: string, read: Descend, join: (parts: Expression[]) => Expression): Expression => {
    const first = read();
    const parts = [first];
    while (tokens.skip(symbol)) parts.push(read());
    return parts.length === 1 ? first : join(parts);
  };
  const operand = (): Expression => {
    if (tokens.skip('!')) return { not: nested(operand) };
    if (!tokens.skip('(')) return atom(tokens, () => nested(equivalence));
    const inner = nested(equivalence);
    tokens.demand(')');
    return inner;
  };
  const conjunction = (): Expression => series('&', operand, (all) => ({ all }));
  const disjunction = (): Expression => series('|', conjunction, (any) => ({ any }));
  const implication = (): Expression =>
    series('=>', disjunction, (parts) => parts.reduce((condition, then) => ({ if: condition, then })));
  const equivalence = (): Expression => {
    const beside = doublings;
    doublings = 0;
    const expression = series('<=>', implication, (parts) => {
      doublings += parts.length - 1;
      if (doublings > MOST_EQUIVALENCES)
        fail(
          tokens.place,
          `At most ${MOST_EQUIVALENCES} of "<=>" can lie inside one another. Split the formula.`,
        );
      return parts.reduce((left, right) => ({
        all: [
          { if: left, then: right },
          { if: right, then: left },
        ],
      }));
    });
    doublings = Math.max(beside, doublings);
    return expression;
  };
  return equivalence();
}
