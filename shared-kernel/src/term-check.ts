import type { GroupDefinition } from './definitions.js';
import { type Expression, foldExpression } from './expression.js';
import type { OptionGroupIdentity } from './identities.js';
import {
  PROPERTY_TYPE_NAMES as WORDS,
  type PropertyType,
  propertyTypes,
  typeOfProperty,
} from './properties.js';
import type { RefusalCode } from './refusal-codes.js';
import { type Fault, faultAt, faultWithin, type Path } from './refusal.js';
import { type Comparison, foldTerm, type Operator, type Term } from './term.js';

/** What the terms in one place may name. */
export interface TermScope {
  /** With the options and the `max` that hold there. A group that is unknown is reported by its reference. */
  group(id: OptionGroupIdentity): Pick<GroupDefinition, 'max' | 'options'> | undefined;
  /** Why the input cannot be named there, if it cannot. */
  inputFault(id: string): Pick<Fault, 'code' | 'message'> | undefined;
}

/** A term that has a fault has no type, so that one mistake is told once. */
interface Checked {
  readonly type?: PropertyType;
  readonly faults: Fault[];
}

const NUMBER: Checked = { type: 'number', faults: [] };

function wrong(path: Path, code: RefusalCode, message: string, ids?: object): Checked {
  return { faults: [faultAt(path, code, message, ids)] };
}

function under(path: Path, faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => faultWithin(path, fault));
}

function asNumber({ type, faults }: Checked, path: Path): Fault[] {
  if (!type || type === 'number') return under(path, faults);
  return [faultAt(path, 'INVALID_TERM', `A number is needed here, and this is ${WORDS[type]}.`)];
}

function numberUnless(faults: Fault[]): Checked {
  return faults.length === 0 ? NUMBER : { faults };
}

function operandHint(operator: Operator, left: PropertyType, right: PropertyType): string | undefined {
  if (operator === 'in')
    return left === 'text' && right === 'list' ? undefined : 'looks for a text in a list';
  if (operator === '=' || operator === '!=')
    return left === right && left !== 'list' ? undefined : 'compares two numbers or two texts';
  return left === 'number' && right === 'number' ? undefined : 'compares two numbers';
}

/** Finds unknown properties and mixed types. It reads each group's options once, however many terms it checks. */
export class TermChecker {
  readonly #scope: TermScope;
  readonly #types = new Map<OptionGroupIdentity, Map<string, Set<PropertyType>>>();

  constructor(scope: TermScope) {
    this.#scope = scope;
  }

  expressionFaults(expression: Expression, path: Path): Fault[] {
    const each = (field: string, parts: Fault[][]): Fault[] =>
      parts.flatMap((part, index) => under([field, index], part));
    const faults = foldExpression<Fault[]>(expression, {
      option: () => [],
      group: () => [],
      all: (parts) => each('all', parts),
      any: (parts) => each('any', parts),
      not: (part) => under(['not'], part),
      if: (condition, consequence) => [...under(['if'], condition), ...under(['then'], consequence)],
      compare: (comparison) => under(['compare'], this.#comparisonFaults(comparison)),
    });
    return under(path, faults);
  }

  /** For a term that must give a number. */
  numberFaults(term: Term, path: Path): Fault[] {
    return asNumber(this.#check(term), path);
  }

  #comparisonFaults(comparison: Comparison): Fault[] {
    const { operator } = comparison;
    const [left, right] = [this.#check(comparison.left), this.#check(comparison.right)];
    if (!left.type || !right.type) return [...under([0], left.faults), ...under([2], right.faults)];
    const hint = operandHint(operator, left.type, right.type);
    const message = `"${operator}" ${hint ?? ''}, but has ${WORDS[left.type]} and ${WORDS[right.type]}.`;
    return hint ? [faultAt([], 'INVALID_TERM', message)] : [];
  }

  #check(term: Term): Checked {
    return foldTerm<Checked>(term, {
      constant: (value) => ({ type: typeOfProperty(value), faults: [] }),
      input: (input) => {
        const fault = this.#scope.inputFault(input);
        return fault ? wrong(['input'], fault.code, fault.message, { input }) : NUMBER;
      },
      property: (property, group) => this.#property(property, group),
      sum: (property, groups) => this.#sum(property, groups),
      count: () => NUMBER,
      arithmetic: (operation, parts) =>
        numberUnless(parts.flatMap((part, index) => asNumber(part, [operation, index]))),
      ceil: (part) => numberUnless(asNumber(part, ['ceil'])),
    });
  }

  #property(property: string, group: OptionGroupIdentity): Checked {
    const max = this.#scope.group(group)?.max;
    if (max === undefined) return { faults: [] };
    const ids = { group, property };
    if (max > 1) {
      const message = `Group "${group}" takes up to ${max} choices, so it has no one "${property}"; use a sum.`;
      return wrong(['of'], 'INVALID_TERM', message, ids);
    }
    const [type, another] = this.#typesOf(property, group);
    if (!type)
      return wrong(
        ['property'],
        'UNKNOWN_REFERENCE',
        `No option of "${group}" has a property "${property}".`,
        ids,
      );
    if (!another) return { type, faults: [] };
    const message = `Among the options of "${group}", "${property}" is both ${WORDS[type]} and ${WORDS[another]}.`;
    return wrong(['property'], 'INVALID_TERM', message, ids);
  }

  #sum(property: string, groups: readonly OptionGroupIdentity[]): Checked {
    if (groups.some((group) => !this.#scope.group(group))) return { faults: [] };
    if (groups.every((group) => this.#typesOf(property, group).length === 0)) {
      const message = `No option of "${groups.join('", "')}" has a property "${property}".`;
      return wrong(['sum'], 'UNKNOWN_REFERENCE', message, { property });
    }
    return numberUnless(
      groups.flatMap((group, index) => {
        const other = this.#typesOf(property, group).find((type) => type !== 'number');
        const message = `A sum adds numbers, and an option of "${group}" has ${WORDS[other ?? 'number']} for "${property}".`;
        return other ? [faultAt(['of', index], 'INVALID_TERM', message, { group, property })] : [];
      }),
    );
  }

  #typesOf(property: string, group: OptionGroupIdentity): PropertyType[] {
    const types = this.#types.get(group) ?? propertyTypes(this.#scope.group(group)?.options ?? []);
    this.#types.set(group, types);
    return [...(types.get(property) ?? [])];
  }
}
