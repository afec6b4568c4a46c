import {
  type Expression,
  foldExpression,
  type OptionGroupIdentity,
  type OptionIdentity,
} from '@configurator/shared-kernel';

interface Names {
  name(option: OptionIdentity): string;
  groupName(group: OptionGroupIdentity): string;
}

/** An expression in words. */
interface Phrase {
  readonly text: string;
  /** As a part of another, in brackets if it needs them. */
  readonly nested: string;
  /** As a whole rule, where "You need …" would read badly. */
  readonly sentence?: string;
}

function plain(text: string): Phrase {
  return { text, nested: text };
}

function joined(parts: readonly Phrase[], joint: string, empty: string): Phrase {
  const [first = plain(empty), second] = parts;
  if (!second) return { text: first.text, nested: first.nested };
  const text = parts.map(({ nested }) => nested).join(joint);
  return { text, nested: `(${text})` };
}

function anyOf(parts: readonly Phrase[]): Phrase {
  return joined(parts, ' or ', 'the impossible');
}

function not({ text, nested }: Phrase): Phrase {
  return { ...plain(`anything but ${nested}`), sentence: `You cannot have ${text}.` };
}

/** The sentence for a rule that has no message of its own. */
export function demandOf(expression: Expression, names: Names): string {
  const { text, sentence } = foldExpression<Phrase>(expression, {
    option: (option) => plain(names.name(option)),
    group: (group) => plain(`a choice of ${names.groupName(group)}`),
    all: (parts) => joined(parts, ' and ', 'anything'),
    any: anyOf,
    not,
    if: (condition, consequence) => ({
      ...anyOf([not(condition), consequence]),
      sentence: `With ${condition.text}, you need ${consequence.text}.`,
    }),
  });
  return sentence ?? `You need ${text}.`;
}
