import type { Draft, Repair, Value, Values } from '@configurator/contracts';
import type { Menu } from './menu.js';
import { omit, own } from './records.js';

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

/** Without the inputs and quantities that the product has lost, which a question would be refused for. */
export function fitted(choices: Choices, menu: Menu): Choices {
  const lostInputs = Object.keys(choices.inputs).filter(
    (id) => !menu.form.inputs.some((input) => input.id === id),
  );
  const lostQuantities = Object.keys(choices.quantities).filter((option) => !menu.option(option)?.quantity);
  return {
    ...choices,
    inputs: omit(choices.inputs, lostInputs),
    quantities: omit(choices.quantities, lostQuantities),
  };
}

/** For a PATCH. It repeats no input, since one that the catalog has made invalid would stop every click. */
export function changesFrom(
  before: Choices,
  { suggest, inputs, ...rest }: Choices,
): Omit<Choices, 'suggest' | 'inputs'> & { inputs: Record<string, Value | null> } {
  const changed = Object.keys({ ...before.inputs, ...inputs }).filter(
    (id) => own(inputs, id) !== own(before.inputs, id),
  );
  return { ...rest, inputs: Object.fromEntries(changed.map((id) => [id, own(inputs, id) ?? null])) };
}

export function haveSameOptions(one: Choices, other: Choices): boolean {
  const [first, second] = [one, other].map(({ selections, declined, quantities }) =>
    JSON.stringify([selections, declined, quantities]),
  );
  return first === second;
}
