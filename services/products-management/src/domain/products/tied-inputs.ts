// The engine lists the values of all but one of the inputs in a comparison, so their number has a limit.
import {
  type Comparison,
  type Expression,
  type Fault,
  faultAt,
  foldTerm,
  LIMITS,
  type Path,
  type TermFold,
} from '@configurator/shared-kernel';
import type { Input } from './definition.js';
import { comparisonsIn } from './formulas.js';
import { stepsOf } from './term-range.js';

interface Shape {
  readonly inputs: string[];
  readonly isConstant: boolean;
  /** Its inputs are only added up, each times a constant. */
  readonly isSum: boolean;
}

const OF_OPTIONS: Shape = { inputs: [], isConstant: false, isSum: true };

const SHAPE: TermFold<Shape> = {
  constant: () => ({ inputs: [], isConstant: true, isSum: true }),
  input: (input) => ({ inputs: [input], isConstant: false, isSum: true }),
  property: () => OF_OPTIONS,
  sum: () => OF_OPTIONS,
  count: () => OF_OPTIONS,
  arithmetic(operation, parts) {
    const inputs = parts.flatMap((part) => part.inputs);
    const varying = parts.filter(({ isConstant }) => !isConstant).length;
    const keepsSum = inputs.length === 0 || operation === 'add' || (operation === 'times' && varying === 1);
    return { inputs, isConstant: varying === 0, isSum: keepsSum && parts.every(({ isSum }) => isSum) };
  },
  ceil: (part) => ({ ...part, isSum: part.inputs.length === 0 }),
};

function excessOf({ left, right }: Comparison, inputs: readonly Input[]): string | undefined {
  const shape = SHAPE.arithmetic('add', [foldTerm(left, SHAPE), foldTerm(right, SHAPE)]);
  const named = inputs.filter(({ id }) => shape.inputs.includes(id));
  const [longest = 0, ...others] = named
    .map((input) => (input.kind === 'number' ? stepsOf(input) : 1))
    .sort((one, other) => other - one);
  const combinations = others.reduce((product, steps) => product * steps, 1);
  if (combinations <= LIMITS.tiedSteps || (shape.isSum && longest <= LIMITS.tiedSteps)) return undefined;
  const ids = named.map(({ id }) => `"${id}"`).join(', ');
  return `This compares ${ids} together. Leaving out the longest, their steps may multiply to ${LIMITS.tiedSteps}, and they make ${combinations}. Use coarser steps.`;
}

export function tiedInputFaults(
  expression: Expression,
  inputs: readonly Input[] = [],
  path: Path = [],
): Fault[] {
  return comparisonsIn(expression, path).flatMap(({ formula, path: place }) => {
    const message = excessOf(formula, inputs);
    return message === undefined ? [] : faultAt(place, 'LIMIT_EXCEEDED', message);
  });
}
