import {
  type Comparison,
  type Expression,
  foldExpression,
  foldTerm,
  type OptionGroupIdentity,
  type OptionIdentity,
  type Term,
} from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';

interface Names {
  readonly messages: ServiceMessages;
  name(option: OptionIdentity): string;
  groupName(group: OptionGroupIdentity): string;
  inputName(input: string): string;
}

/** An expression or a term in words. */
interface Phrase {
  readonly text: string;
  /** As a part of another, in brackets if it needs them. */
  readonly nested: string;
  /** As a whole rule, where "You need …" would read badly. */
  readonly sentence?: string;
}

const SIGNS = { '<': '<', '<=': '≤', '=': '=', '!=': '≠', '>=': '≥', '>': '>' };

function plain(text: string): Phrase {
  return { text, nested: text };
}

function joined(parts: readonly Phrase[], join: (one: string, other: string) => string, empty = ''): Phrase {
  const [first = plain(empty), second] = parts;
  if (!second) return { text: first.text, nested: first.nested };
  const text = parts.map(({ nested }) => nested).reduce(join);
  return { text, nested: `(${text})` };
}

function termText(term: Term, names: Names): string {
  const { messages } = names;
  return foldTerm<Phrase>(term, {
    constant: (value) => plain(typeof value === 'number' ? messages.number(value) : value),
    input: (input) => plain(names.inputName(input)),
    property: (property, group) =>
      plain(messages.text('term.property', { property, group: names.groupName(group) })),
    sum(property, of) {
      const groups = messages.list(
        of.map((group) => names.groupName(group)),
        'and',
      );
      return plain(messages.text('term.sum', { property, groups }));
    },
    count: (group, option) =>
      plain(messages.text('term.count', { what: option ? names.name(option) : names.groupName(group) })),
    arithmetic(operation, parts) {
      if (operation === 'add') return joined(parts, (one, other) => `${one} + ${other}`);
      if (operation === 'times') return joined(parts, (one, other) => `${one} × ${other}`);
      const values = messages.list(
        parts.map(({ nested }) => nested),
        'and',
      );
      return plain(messages.text(`term.${operation}`, { values }));
    },
    ceil: ({ nested }) => plain(messages.text('term.ceil', { value: nested })),
  }).text;
}

function comparisonText(comparison: Comparison, names: Names): string {
  const [left, right] = [termText(comparison.left, names), termText(comparison.right, names)];
  const { operator } = comparison;
  return operator === 'in'
    ? names.messages.text('term.in', { left, right })
    : `${left} ${SIGNS[operator]} ${right}`;
}

export function phraseOf(expression: Expression, names: Names): Phrase {
  const { messages } = names;
  const anyOf = (parts: readonly Phrase[]): Phrase =>
    joined(
      parts,
      (one, other) => messages.text('demand.or', { one, other }),
      messages.text('demand.impossible'),
    );
  const not = ({ text, nested }: Phrase): Phrase => ({
    ...plain(messages.text('demand.anythingBut', { what: nested })),
    sentence: messages.text('demand.not', { what: text }),
  });
  return foldExpression<Phrase>(expression, {
    option: (option) => plain(names.name(option)),
    group: (group) => plain(messages.text('demand.group', { group: names.groupName(group) })),
    all: (parts) =>
      joined(
        parts,
        (one, other) => messages.text('demand.and', { one, other }),
        messages.text('demand.anything'),
      ),
    any: anyOf,
    not,
    if: (condition, consequence) => ({
      ...anyOf([not(condition), consequence]),
      sentence: messages.text('demand.if', { condition: condition.text, consequence: consequence.text }),
    }),
    compare(comparison) {
      const what = comparisonText(comparison, names);
      return { text: what, nested: `(${what})`, sentence: messages.text('demand.holds', { what }) };
    },
  });
}

/** The sentence for a rule that has no message of its own. */
export function demandOf(expression: Expression, names: Names): string {
  const { text, sentence } = phraseOf(expression, names);
  return sentence ?? names.messages.text('demand.need', { what: text });
}
