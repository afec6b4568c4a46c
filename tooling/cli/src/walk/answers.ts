import { folded } from '@configurator/catalog-files/parsing/names.js';
import type { Choice } from './screens.js';

export type Move = 'stay' | 'next' | 'back' | 'done' | 'cheapest' | 'quit';

/** Something said of one option. Without `choice`, the group has none that goes by `text`. */
export interface Answer {
  readonly text: string;
  readonly choice?: Choice;
  readonly verb?: 'why' | 'no';
  readonly quantity?: number;
}

const COMMANDS = ['done', 'cheapest', 'back', 'quit'] as const;
const SHORT_COMMANDS = new Map<string, Move>([
  ['b', 'back'],
  ['q', 'quit'],
  ['d', 'done'],
]);

function find(text: string, choices: readonly Choice[]): Choice | undefined {
  return (
    (/^\d+$/.test(text) ? choices[Number(text) - 1] : undefined) ??
    choices.find(({ option, reference }) =>
      [option.id, option.name, reference].map(folded).includes(folded(text)),
    )
  );
}

/** An option's name wins over all but the whole commands, so "No rack" and "Board x 2" can be chosen. */
export function readAnswer(typed: string | undefined, choices: readonly Choice[]): Move | Answer {
  if (typed === undefined) return 'done';
  if (typed === '') return 'next';
  const command = COMMANDS.find((each) => each === typed.toLowerCase());
  if (command) return command;
  const named = find(typed, choices);
  if (named) return { text: typed, choice: named };
  const [, verb, text = '', units] = /^(?:(why|no)\s+)?(.*?)(?:\s+[x×]\s*(\d+))?$/is.exec(typed) ?? [];
  return (
    SHORT_COMMANDS.get(typed.toLowerCase()) ?? {
      text,
      choice: find(text, choices),
      verb: verb?.toLowerCase() as Answer['verb'],
      quantity: units === undefined ? undefined : Number(units),
    }
  );
}
