import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Evaluation } from '../configurator/evaluation.js';
import type { Quantities } from '../products/definition.js';
import { isBlank, type Values } from '../values/value.js';

/** A product as the shopper has it before them, and as a confirmation would freeze it. */
export interface Shown {
  /** Selected, implied and suggested, in the product's order. */
  readonly options: readonly OptionIdentity[];
  readonly quantities: Quantities;
  readonly inputs: Values;
}

export function shownOf(evaluation: Evaluation, typed: Values): Shown {
  const { summary, question, held } = evaluation;
  const { suggestion } = summary;
  const { inputStates = {}, quantities = {} } = suggestion ?? summary;
  // A value that is only assumed prices a field which the shopper has yet to fill in. It is never sold.
  const defaults = Object.entries(suggestion?.inputs ?? {}).filter(
    ([input]) => !suggestion?.assumed?.includes(input),
  );
  // A draft keeps what was typed into an input that is hidden now, in case it appears again.
  const inputs = Object.entries({ ...Object.fromEntries(defaults), ...typed }).filter(
    ([input, value]) =>
      !isBlank(value) && (!Object.hasOwn(inputStates, input) || inputStates[input]?.visible),
  );
  const { optionIndex } = question;
  const options =
    suggestion?.selections ?? optionIndex.identities(held.members.toSorted((one, other) => one - other));
  return { options, quantities, inputs: Object.fromEntries(inputs) };
}

export function totalOf({ summary }: Evaluation): number | undefined {
  return (summary.suggestion ?? summary).price?.total;
}

/** Whether no group is left for the shopper to decide. */
export function isDecided({ summary }: Evaluation): boolean {
  return summary.open ? summary.open.length === 0 : summary.complete;
}
