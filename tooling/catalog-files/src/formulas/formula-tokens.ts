import type { Place } from '../parsing/faults.js';
import type { Names } from '../parsing/names.js';
import type { Token } from '../parsing/tokens.js';

const OPERATOR =
  /("(?:[^"]|"")*"|<=>|=>|!(?!=)|[&|(),]|(?<![^\s(),])(?:(?:and|or|not|if|then)(?![^\s(])|(?:all|any)(?=\()))/i;
const SYMBOLS = new Map([
  ['and', '&'],
  ['or', '|'],
  ['not', '!'],
]);
const COMPARES = /[<>=≤≥≠]|(^|\s)in\s+(property$|[\w-]+\.[\w-])/i;

/** Even pieces are what stands between operators, and odd ones are the operators and quoted texts. */
function isSymbol(pieces: readonly string[], at: number): boolean {
  return at % 2 === 1 && !pieces[at]?.startsWith('"');
}

/** For each opening bracket, the piece that closes it. */
function closers(pieces: readonly string[]): Map<number, number> {
  const found = new Map<number, number>();
  const open: number[] = [];
  pieces.forEach((piece, at) => {
    if (piece === '(') open.push(at);
    if (piece === ')') found.set(open.pop() ?? -1, at);
  });
  return found;
}

/** Where the comparison that begins at `start` ends. Brackets within it belong to its terms. */
function comparisonEnd(
  pieces: readonly string[],
  start: number,
  closing: Map<number, number>,
): number | undefined {
  let compares = false;
  let at = start;
  for (; at < pieces.length && (!isSymbol(pieces, at) || closing.has(at)); at = (closing.get(at) ?? at) + 1)
    compares ||= at % 2 === 0 && COMPARES.test(pieces[at] ?? '');
  return compares ? at : undefined;
}

/** A whole comparison is one token, of the kind `text`. An option's name wins over it, as in `Top=Oak`. */
export function formulaTokens(text: string, place: Place, names: Names): Token[] {
  const pieces = text.split(OPERATOR);
  const closing = closers(pieces);
  const tokens: Token[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at]?.trim() ?? '';
    const opensOperand = at % 2 === 0 && (at === 0 || (isSymbol(pieces, at - 1) && pieces[at - 1] !== ')'));
    const end = opensOperand ? comparisonEnd(pieces, at, closing) : undefined;
    if (end !== undefined && (end > at + 1 || names.candidates(piece, place).length === 0)) {
      tokens.push({ kind: 'text', text: pieces.slice(at, end).join(''), place });
      at = end - 1;
    } else if (isSymbol(pieces, at))
      tokens.push({ kind: 'symbol', text: SYMBOLS.get(piece.toLowerCase()) ?? piece.toLowerCase(), place });
    else if (at % 2 === 1)
      tokens.push({ kind: 'name', text: piece.slice(1, -1).replaceAll('""', '"'), place });
    else if (piece) tokens.push({ kind: 'name', text: piece, place });
  }
  return tokens;
}
