import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { Expectation } from './expectation.js';
import { fail, type Place, placesIn, quoted, type Remarks } from './parsing/faults.js';
import type { Context, Reading } from './parsing/reading.js';
import { reviewDecimals } from './whole-numbers.js';

export const MOST_LEVELS = 200;

const EXPECTED: Readonly<Record<string, string>> = {
  InvalidSymbol: 'a value, or a key in straight double quotes',
  PropertyNameExpected: 'a key in straight double quotes',
  ColonExpected: '":"',
  CommaExpected: '","',
  CloseBraceExpected: '"," or "}"',
  CloseBracketExpected: '"," or "]"',
  EndOfFileExpected: 'the end of the file',
};

function messageFor(error: string, text: string, offset: number): string {
  const rest = text.slice(offset, offset + 20).split('\n')[0] ?? '';
  if (error === 'UnexpectedEndOfString') return 'This text has no closing quote on its line.';
  if (['InvalidUnicode', 'InvalidEscapeCharacter', 'InvalidCharacter'].includes(error))
    return 'This text has a tab, or a backslash that is no JSON escape. Write \\t or \\\\.';
  if (/^(\/[/*]|#)/.test(rest)) return 'JSON has no comments. Remove this one, or use YAML.';
  if (/^[\]}]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(','))
    return `JSON allows no comma before "${rest.charAt(0)}".`;
  return `Expected ${EXPECTED[error] ?? 'a value'}, but found ${rest ? quoted(rest) : 'the end of the file'}.`;
}

/** Finds what JSON.parse does not tell: the line of a mistake, a key given twice, and an amount with decimals. */
function check(text: string, placeAt: (offset: number) => Place, remarks: Remarks): void {
  let catalog: Expectation | undefined;
  const levels: (Set<string> | undefined)[] = [];
  const enter = (offset: number, keys?: Set<string>): void => {
    if (levels.length > MOST_LEVELS)
      fail(placeAt(offset), `This nests more than ${MOST_LEVELS} levels deep.`);
    levels.push(keys);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => enter(offset, new Set()),
      onArrayBegin: (offset) => enter(offset),
      onObjectEnd: () => levels.pop(),
      onArrayEnd: () => levels.pop(),
      onObjectProperty(key, offset) {
        if (levels.at(-1)?.has(key)) fail(placeAt(offset), `The key ${quoted(key)} is given twice.`);
        levels.at(-1)?.add(key);
      },
      onLiteralValue(value, offset, length, _line, _column, pathOf) {
        const written = typeof value === 'number' ? text.slice(offset, offset + length) : '';
        if (!written.includes('.')) return;
        const expected = pathOf().reduce(
          (outer, key) => outer.within(typeof key === 'string' ? key : undefined),
          (catalog ??= Expectation.ofCatalog()),
        );
        reviewDecimals(written, expected, () => placeAt(offset), remarks);
      },
      onError: (error, offset) => fail(placeAt(offset), messageFor(printParseErrorCode(error), text, offset)),
    },
    { disallowComments: true },
  );
}

export function readJson(file: string, text: string, { remarks }: Context): Reading {
  const placeAt = placesIn(file, text);
  check(text, placeAt, remarks);
  remarks.stopIfAny();
  let tree: Node | undefined;
  return {
    value: JSON.parse(text),
    locate(path) {
      let found = (tree ??= parseTree(text));
      for (const key of path) {
        const part = found && findNodeAtLocation(found, [found.type === 'array' ? Number(key) : key]);
        if (!part) break;
        found = part;
      }
      return placeAt(found?.offset ?? 0);
    },
  };
}
