import { fail, type Place, quoted } from '../parsing/faults.js';
import { type Token, Tokens } from '../parsing/tokens.js';

/** A line with the lines that are indented below it. */
export interface Line {
  readonly tokens: Tokens;
  readonly place: Place;
  readonly children: Line[];
}

const TOKEN =
  /(?<gap>\s|\/\/.*|\/\*[^]*?\*\/)|"(?<name>[^"\n]*)"|'(?<text>[^'\n]*)'|(?<word>[\p{L}\p{N}_][\p{L}\p{M}\p{N}_#§%?\\';]*)|(?<symbol><=>|=>|[=!<>]=|\.\.|(?!\/\*)[^"'])/uy;
const KINDS = ['name', 'text', 'word', 'symbol'] as const;
const MOST_LEVELS = 500;

interface FlatLine {
  readonly indent: number;
  readonly place: Place;
  readonly tokens: Token[];
}

function indentAt(text: string, start: number): number {
  let width = 0;
  for (let at = start; /[^\S\n]/.test(text.charAt(at)); at++)
    width += text[at] === '\t' ? 8 - (width % 8) : 1;
  return width;
}

/** A line goes on past a line break while a bracket is open. */
function flatLines(file: string, text: string): FlatLine[] {
  const lines: FlatLine[] = [];
  const open: Token[] = [];
  let current: FlatLine | undefined;
  for (let at = 0, line = 1, lineStart = 0; at < text.length; at = TOKEN.lastIndex) {
    const place = { file, line, column: at - lineStart + 1 };
    TOKEN.lastIndex = at;
    const found = TOKEN.exec(text)?.groups ?? fail(place, 'This quote or comment is never closed.');
    const kind = KINDS.find((each) => found[each] !== undefined);
    if (kind) {
      const token = { kind, text: found[kind] ?? '', place };
      if (!current) lines.push((current = { indent: indentAt(text, lineStart), place, tokens: [] }));
      current.tokens.push(token);
      if (kind === 'symbol' && '([{'.includes(token.text)) open.push(token);
      if (kind === 'symbol' && ')]}'.includes(token.text)) open.pop();
    } else if (found.gap?.includes('\n')) {
      line += found.gap.split('\n').length - 1;
      lineStart = at + found.gap.lastIndexOf('\n') + 1;
      if (open.length === 0) current = undefined;
    }
  }
  if (open[0]) fail(open[0].place, `This ${quoted(open[0].text)} is never closed.`);
  return lines;
}

export function outline(file: string, text: string): Line[] {
  const top: Line[] = [];
  const levels: { indent: number; lines: Line[] }[] = [];
  for (const { indent, place, tokens } of flatLines(file, text)) {
    const deepest = levels.at(-1);
    if (!deepest || indent > deepest.indent)
      levels.push({ indent, lines: deepest?.lines.at(-1)?.children ?? top });
    levels.length = levels.findIndex((level) => level.indent === indent) + 1;
    const level =
      levels.at(-1) ?? fail(place, 'This line is indented unlike any that it could stand beside.');
    if (levels.length > MOST_LEVELS) fail(place, `This is indented more than ${MOST_LEVELS} levels deep.`);
    level.lines.push({ tokens: new Tokens(tokens, place), place, children: [] });
  }
  return top;
}
