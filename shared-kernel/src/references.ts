import { type Expression, type ExpressionFold, foldExpression } from './expression.js';
import { type OptionGroupIdentity, OptionIdentity } from './identities.js';
import type { Path } from './refusal.js';
import { ANY_CELL, type Rule, type Table } from './rule.js';
import { foldTerm, type Term, type TermFold } from './term.js';

/** A group, or one of its options or properties, that something names, and where in a file it first does so. */
export interface Reference {
  readonly group: OptionGroupIdentity;
  readonly option?: OptionIdentity;
  readonly property?: string;
  /** The property is read of the group's one choice, rather than added up. */
  readonly single?: boolean;
  readonly path: Path;
}

export function referenceTo(option: OptionIdentity, path: Path = []): Reference {
  return { group: OptionIdentity.groupOf(option), option, path };
}

function under(path: Path, references: readonly Reference[]): Reference[] {
  return references.map((reference) => ({ ...reference, path: [...path, ...reference.path] }));
}

function distinct(references: readonly Reference[]): Reference[] {
  const seen = new Set<string>();
  return references.filter(({ group, option, property, single }) => {
    const key = property === undefined ? (option ?? group) : [group, property, single].join();
    return !seen.has(key) && seen.add(key);
  });
}

const TERM_REFERENCES: TermFold<Reference[]> = {
  constant: () => [],
  input: () => [],
  property: (property, group) => [{ group, property, single: true, path: ['of'] }],
  sum: (property, groups) => groups.map((group, index) => ({ group, property, path: ['of', index] })),
  count: (group, option) => [{ group, ...(option && { option }), path: ['count'] }],
  arithmetic: (operation, parts) => distinct(parts.flatMap((part, index) => under([operation, index], part))),
  ceil: (part) => under(['ceil'], part),
};

export function termReferences(term: Term, path: Path = []): Reference[] {
  return under(path, foldTerm(term, TERM_REFERENCES));
}

const REFERENCES: ExpressionFold<Reference[]> = {
  option: (option) => [referenceTo(option)],
  group: (group) => [{ group, path: [] }],
  all: (parts) => distinct(parts.flatMap((part, index) => under(['all', index], part))),
  any: (parts) => distinct(parts.flatMap((part, index) => under(['any', index], part))),
  not: (part) => under(['not'], part),
  if: (condition, consequence) => distinct([...under(['if'], condition), ...under(['then'], consequence)]),
  compare: ({ left, right }) =>
    distinct([...termReferences(left, ['compare', 0]), ...termReferences(right, ['compare', 2])]),
};

export function expressionReferences(expression: Expression, path: Path = []): Reference[] {
  return under(path, foldExpression(expression, REFERENCES));
}

function tableReferences({ mode, groups, rows }: Table, path: Path): Reference[] {
  return groups.flatMap((group, column) => {
    const references: Reference[] = [{ group, path: [...path, 'groups', column] }];
    const seen = new Set([ANY_CELL]);
    const note = (id: string | null | undefined, row: number): void => {
      if (!id || seen.has(id)) return;
      seen.add(id);
      references.push({ group, option: OptionIdentity.of(group, id), path: [...path, mode, row, column] });
    };
    rows.forEach((cells, row) => {
      const cell = cells[column];
      if (Array.isArray(cell)) cell.forEach((id) => note(id, row));
      else note(cell, row);
    });
    return references;
  });
}

/** Each group and option that a rule names, once. */
export function ruleReferences(rule: Rule, path: Path = []): Reference[] {
  switch (rule.kind) {
    case 'assert':
      return expressionReferences(rule.expression, [...path, 'assert']);
    case 'table':
      return tableReferences(rule.table, [...path, 'table']);
  }
}

export function groupsNamedBy(rule: Rule): OptionGroupIdentity[] {
  if (rule.kind === 'table') return rule.table.groups;
  return [...new Set(ruleReferences(rule).map(({ group }) => group))];
}
