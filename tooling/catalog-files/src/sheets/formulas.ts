import type { Expression } from '@configurator/contracts';
import { parseFormula } from '../formula.js';
import { fail, type Place, quoted } from '../problems.js';
import { type Token, Tokens } from '../tokens.js';
import { type Names, unknownOption } from './names.js';

const OPERATOR =
  /("[^"]*"|<=>|=>|[!&|(),]|(?<![^\s(),])(?:(?:and|or|not|if|then)(?![^\s(])|(?:all|any)(?=\()))/i;
const SYMBOLS = new Map([
  ['and', '&'],
  ['or', '|'],
  ['not', '!'],
]);

function tokensOf(text: string, place: Place): Token[] {
  return text.split(OPERATOR).flatMap((piece, index): Token[] => {
    if (index % 2 === 0) return piece.trim() ? [{ kind: 'name', text: piece.trim(), place }] : [];
    if (piece.startsWith('"')) return [{ kind: 'name', text: piece.slice(1, -1), place }];
    return [{ kind: 'symbol', text: SYMBOLS.get(piece.toLowerCase()) ?? piece.toLowerCase(), place }];
  });
}

function reference(text: string, place: Place, names: Names): string {
  const whole = /^(.*):\s*\*$/s.exec(text)?.[1];
  if (whole === undefined) return names.reference(text, place) ?? unknownOption(text, place);
  const group = names.group(whole.trim(), place) ?? fail(place, `There is no group ${quoted(whole)}.`);
  return `${group.id}:*`;
}

/** Reads a cell such as `if database:* then extras:backup and not Linux`. */
export function readFormula(text: string, place: Place, names: Names): Expression {
  const tokens = new Tokens(tokensOf(text, place), place);
  const expression = parseFormula(tokens, (_, inner) => {
    if (tokens.skip('if')) {
      const condition = inner();
      tokens.demand('then');
      return { if: condition, then: inner() };
    }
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

export function formulaText(expression: Expression): string {
  const operand = (part: Expression): string =>
    typeof part === 'string' || 'not' in part ? formulaText(part) : `(${formulaText(part)})`;
  const list = (parts: Expression[], name: string, joiner: string): string =>
    parts.length < 2 ? `${name}(${parts.map(formulaText).join()})` : parts.map(operand).join(joiner);
  if (typeof expression === 'string') return expression;
  if ('all' in expression) return list(expression.all, 'all', ' and ');
  if ('any' in expression) return list(expression.any, 'any', ' or ');
  if ('not' in expression) return `not ${operand(expression.not)}`;
  return `if ${operand(expression.if)} then ${operand(expression.then)}`;
}
