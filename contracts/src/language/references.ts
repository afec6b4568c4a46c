import type { Expression } from '../catalog/expression.js';
import type { Rule, Table } from '../catalog/rule.js';

/** A group, or one of its options, that something names, and where it first does so. */
export interface Reference {
  readonly group: string;
  readonly option?: string;
  readonly path: readonly (string | number)[];
}

type Path = Reference['path'];

/** Reads `group:option`, or `group:*` as the group alone. */
export function referenceTo(text: string, path: Path = []): Reference {
  const colon = text.indexOf(':');
  const group = text.slice(0, colon);
  const option = text.slice(colon + 1);
  return option === '*' ? { group, path } : { group, option, path };
}

export function expressionReferences(expression: Expression, path: Path = []): Reference[] {
  const found = new Map<string, Reference>();
  const visit = (part: Expression, at: Path): void => {
    if (typeof part === 'string') {
      if (!found.has(part)) found.set(part, referenceTo(part, at));
    } else if ('all' in part) part.all.forEach((each, index) => visit(each, [...at, 'all', index]));
    else if ('any' in part) part.any.forEach((each, index) => visit(each, [...at, 'any', index]));
    else if ('not' in part) visit(part.not, [...at, 'not']);
    else {
      visit(part.if, [...at, 'if']);
      visit(part.then, [...at, 'then']);
    }
  };
  visit(expression, path);
  return [...found.values()];
}

export function tableRows(table: Table): { kind: 'allow' | 'forbid'; rows: NonNullable<Table['allow']> } {
  return table.allow ? { kind: 'allow', rows: table.allow } : { kind: 'forbid', rows: table.forbid ?? [] };
}

function tableReferences(table: Table, path: Path): Reference[] {
  const { kind, rows } = tableRows(table);
  return table.groups.flatMap((group, column) => {
    const references: Reference[] = [{ group, path: [...path, 'groups', column] }];
    const seen = new Set(['*']);
    const note = (option: string | null | undefined, row: number): void => {
      if (!option || seen.has(option)) return;
      seen.add(option);
      references.push({ group, option, path: [...path, kind, row, column] });
    };
    rows.forEach((cells, row) => {
      const cell = cells[column];
      if (Array.isArray(cell)) cell.forEach((option) => note(option, row));
      else note(cell, row);
    });
    return references;
  });
}

/** Each group and option that a rule names, once. */
export function ruleReferences(rule: Rule, path: Path = []): Reference[] {
  if (rule.table) return tableReferences(rule.table, [...path, 'table']);
  return rule.assert === undefined ? [] : expressionReferences(rule.assert, [...path, 'assert']);
}
