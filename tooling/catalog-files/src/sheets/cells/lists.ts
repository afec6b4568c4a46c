import type { Option } from '@configurator/contracts';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import { groupOf } from '../../parsing/references.js';
import { type Names, unknownOption } from '../../parsing/names.js';

const JOINER = /([;\n,&+|/]|(?<=[^\s|;]\s{1,20})(?:and|or)(?=\s))/i;
const MOST_JOINERS_IN_A_NAME = 8;

interface Item<Value> {
  readonly value: Value;
  /** What stands between it and the item before. */
  readonly joiner: string;
}

/** Splits a cell into the things it lists. The longest known name wins, as names have commas and "and" too. */
export function listIn<Value>(
  text: string,
  place: Place,
  lookUp: (text: string, before?: Value) => Value | undefined,
): Item<Value>[] {
  const pieces = text.split(JOINER);
  const items: Item<Value>[] = [];
  let joiner = ';';
  for (let start = 0; start < pieces.length; start += 2) {
    if (pieces[start]?.trim() !== '') {
      let end = Math.min(pieces.length - 1, start + 2 * MOST_JOINERS_IN_A_NAME) + 2;
      let value: Value | undefined;
      while (value === undefined && (end -= 2) >= start) {
        const name = pieces.slice(start, end + 1).join('');
        value = lookUp(name.trim(), items.at(-1)?.value);
      }
      if (value === undefined) unknownOption(pieces[start] ?? '', place);
      items.push({ value, joiner });
      [start, joiner] = [end, ''];
    }
    // In "a, or b" the word counts, and in "a or" above "b" the line break does not.
    if (joiner === '' || joiner === ',' || joiner === '\n') joiner = pieces[start + 1]?.toLowerCase() ?? '';
  }
  return items;
}

function referencesIn(text: string, place: Place, names: Names): Item<string>[] {
  if (/^([-–—]|none|n\/a)$/i.test(text) && names.candidates(text, place).length === 0) return [];
  return listIn<string>(text, place, (name, before) =>
    names.reference(name, place, before && groupOf(before)),
  );
}

export function readExcludes(text: string, place: Place, names: Names): string[] {
  return referencesIn(text, place, names).map(({ value }) => value);
}

function refuseImpossible(requires: readonly string[][], place: Place, names: Names): void {
  const chosen = new Map<string, string>();
  for (const [option = '', alternative] of requires) {
    const group = groupOf(option);
    const other = chosen.get(group) ?? option;
    if (alternative !== undefined) continue;
    if (other !== option && names.group(group, place)?.max === 1)
      fail(
        place,
        `${other} and ${option} cannot both be chosen. If either will do, write "or" between them.`,
      );
    chosen.set(group, option);
  }
}

/** "or", "|" and "/" join alternatives. Everything else joins requirements that must all hold. */
export function readRequires(text: string, place: Place, names: Names): NonNullable<Option['requires']> {
  const requires: string[][] = [];
  const joinersOfClause = new Set<boolean>();
  let isLoose = false;
  for (const { value, joiner } of referencesIn(text, place, names)) {
    const isAlternative = ['or', '|', '/'].includes(joiner);
    if (joiner === ';' || joiner === '\n') joinersOfClause.clear();
    else if (joinersOfClause.add(isAlternative).size > 1)
      fail(
        place,
        `${quoted(text)} can be read in two ways. Write it like "A or B; C", which needs C and one of A and B.`,
      );
    isLoose ||= joiner === ',' || joiner === '\n';
    if (isAlternative) requires.at(-1)?.push(value);
    else requires.push([value]);
  }
  if (isLoose) refuseImpossible(requires, place, names);
  return requires.map((anyOf) => ({ anyOf }));
}
