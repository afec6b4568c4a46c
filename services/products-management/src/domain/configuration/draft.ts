import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import type { Choices, Repair } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { Evaluation } from '../configurator/evaluation.js';
import type { Quantities } from '../products/definition.js';
import type { Values } from '../values/value.js';
import { type Shown, shownOf } from './shown.js';

/** All that a shopper has put into a configuration. */
export interface Contents {
  readonly selections: Selections;
  /** Oldest first, and none of them selected. */
  readonly declined: readonly OptionIdentity[];
  readonly quantities: Quantities;
  readonly inputs: Values;
  readonly currency: string | undefined;
  /** Whether the shopper is shown, and buys, the suggestion. */
  readonly suggests: boolean;
}

/** What the shopper was shown at the draft's last change, to tell later what the catalog has done to it. */
export interface LastSeen {
  /** The name of each selection, in their order. */
  readonly names: readonly string[];
  readonly complete: boolean;
  readonly total?: number;
  /** What the shopper did not put in. Unknown for a broken draft, and for one that version 1.0.0 stored. */
  readonly filledIn?: {
    readonly options: readonly (readonly [option: OptionIdentity, name: string])[];
    readonly quantities: Quantities;
    readonly inputs: Values;
  };
}

export interface SeenContents extends Contents {
  readonly lastSeen: LastSeen;
}

/** The state of a configuration until it is confirmed. */
export interface Draft extends SeenContents {
  readonly status: 'draft';
  readonly expiresAt: Date;
}

/** Contents, with what follows from them today. */
export interface Evaluated {
  readonly contents: Contents;
  readonly evaluation: Evaluation;
  readonly shown: Shown;
}

export function only<Key extends string, Value>(
  values: Readonly<Record<Key, Value>>,
  keeps: (key: Key, value: Value) => boolean,
): Record<Key, Value> {
  const entries = Object.entries(values) as [Key, Value][];
  return Object.fromEntries(entries.filter(([key, value]) => keeps(key, value))) as Record<Key, Value>;
}

export function choicesOf({ selections, declined, quantities, inputs, currency }: Contents): Choices {
  return {
    selections: selections.options,
    declined: declined.length > 0 ? declined : undefined,
    quantities,
    inputs,
    currency,
  };
}

/** With other selections: choosing an option ends its refusal, and one that goes takes its quantity along. */
export function withSelections(contents: Contents, selections: Selections): Contents {
  const gone = new Set(contents.selections.without(selections.options).options);
  return {
    ...contents,
    selections,
    declined: contents.declined.filter((option) => !selections.has(option)),
    quantities: only(contents.quantities, (option) => !gone.has(option)),
  };
}

export function repaired(contents: Contents, repair: Repair): Contents {
  const { selections, declined = [], droppedQuantities = [], droppedInputs = [] } = repair;
  const [quantities, inputs] = [new Set(droppedQuantities), new Set(droppedInputs)];
  return withSelections(
    {
      ...contents,
      declined,
      quantities: only(contents.quantities, (option) => !quantities.has(option)),
      inputs: only(contents.inputs, (input) => !inputs.has(input)),
    },
    Selections.of(selections),
  );
}

/** A quantity that its option no longer takes is open again. */
export async function evaluated(configurator: Configurator, given: Contents): Promise<Evaluated> {
  const { selections, declined, inputs, currency, suggests } = given;
  const quantities = only(
    given.quantities,
    (option, units) => configurator.quantityFault(option, units) === undefined,
  );
  const contents = { selections, declined, quantities, inputs, currency, suggests };
  const evaluation = await configurator.evaluate(choicesOf(contents), { suggest: suggests });
  return { contents, evaluation, shown: shownOf(evaluation, inputs) };
}
