import type { Expression } from '@configurator/contracts';
import * as kernel from '@configurator/shared-kernel';
import { parseFormula } from '../parsing/formula.js';
import { fail, type Place, quoted } from '../parsing/faults.js';
import { anyOptionOf } from '../parsing/references.js';
import { Tokens } from '../parsing/tokens.js';
import { type Names, unknownOption } from '../parsing/names.js';
import { formulaTokens } from './formula-tokens.js';
import { readComparison } from './read-term.js';
import { termText } from './term-text.js';

function reference(text: string, place: Place, names: Names): string {
  const whole = /^(.*):\s*\*$/s.exec(text)?.[1];
  if (whole === undefined) return names.reference(text, place) ?? unknownOption(text, place);
  const group = names.group(whole.trim(), place) ?? fail(place, `There is no group ${quoted(whole)}.`);
  return anyOptionOf(group.id);
}

/** Reads a cell such as `if database:* then not Linux and sum(watts, cpu, gpu) <= psu.watts * 0.8`. */
export function readFormula(text: string, place: Place, names: Names): Expression {
  const tokens = new Tokens(formulaTokens(text, place, names), place);
  const expression = parseFormula(tokens, (_, inner) => {
    if (tokens.skip('if')) {
      const condition = inner();
      tokens.demand('then');
      return { if: condition, then: inner() };
    }
    if (tokens.peek()?.kind === 'text') return readComparison(tokens.take('').text, place, names);
    const list = ['all', 'any'].find((word) => tokens.skip(word));
    if (!list) return reference(tokens.take('an option', 'name').text, place, names);
    tokens.demand('(');
    const parts = tokens.sees(')') ? [] : [inner()];
    while (tokens.skip(',')) parts.push(inner());
    tokens.demand(')');
    return list === 'all' ? { all: parts } : { any: parts };
  });
  tokens.end();
  return expression;
}

/** A formula by itself, and as it stands inside another. */
interface Written {
  readonly text: string;
  readonly operand: string;
}

const bare = (text: string): Written => ({ text, operand: text });
const bracketed = (text: string): Written => ({ text, operand: `(${text})` });

function list(parts: readonly Written[], name: string, joiner: string): Written {
  if (parts.length < 2) return bracketed(`${name}(${parts[0]?.text ?? ''})`);
  return bracketed(parts.map(({ operand }) => operand).join(joiner));
}

export function formulaText(expression: kernel.Expression): string {
  return kernel.foldExpression<Written>(expression, {
    option: bare,
    group: (group) => bare(anyOptionOf(group)),
    all: (parts) => list(parts, 'all', ' and '),
    any: (parts) => list(parts, 'any', ' or '),
    not: (part) => bare(`not ${part.operand}`),
    if: (condition, consequence) => bracketed(`if ${condition.operand} then ${consequence.operand}`),
    compare: ({ left, operator, right }) => bracketed(`${termText(left)} ${operator} ${termText(right)}`),
  }).text;
}
