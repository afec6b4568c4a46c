import type { Draft, Repair, Values } from '@configurator/contracts';
import { omit } from './records.js';

/** All that a shopper has said. The service works out the rest. */
export interface Choices {
  /** Whether defaults fill in what the shopper has not chosen. */
  readonly suggest: boolean;
  readonly selections: string[];
  readonly declined: string[];
  readonly quantities: Record<string, number>;
  readonly inputs: Values;
  readonly currency?: string;
}

export const NO_OPTIONS = { selections: [], declined: [], quantities: {} } satisfies Partial<Choices>;

export function choicesOf(draft: Draft): Choices {
  const {
    suggest = false,
    selections,
    declined = [],
    givenQuantities: quantities = {},
    inputs,
    price,
  } = draft;
  return { suggest, selections, declined, quantities, inputs, currency: price?.currency };
}

export function without(choices: Choices, options: readonly string[]): Choices {
  return {
    ...choices,
    selections: choices.selections.filter((each) => !options.includes(each)),
    quantities: omit(choices.quantities, options),
  };
}

/** Choosing an option ends its refusal. */
export function adding(choices: Choices, options: readonly string[]): Choices {
  return {
    ...choices,
    selections: [...new Set([...choices.selections, ...options])],
    declined: choices.declined.filter((each) => !options.includes(each)),
  };
}

export function declining(choices: Choices, options: readonly string[]): Choices {
  return { ...choices, declined: [...choices.declined, ...options] };
}

export function repaired(choices: Choices, repair: Repair): Choices {
  const { selections, declined = [], dropped, droppedQuantities = [], droppedInputs = [] } = repair;
  return {
    ...choices,
    selections,
    declined,
    quantities: omit(choices.quantities, [...dropped, ...droppedQuantities]),
    inputs: omit(choices.inputs, droppedInputs),
  };
}

export function haveSameOptions(one: Choices, other: Choices): boolean {
  const [first, second] = [one, other].map(({ selections, declined, quantities }) =>
    JSON.stringify([selections, declined, quantities]),
  );
  return first === second;
}
