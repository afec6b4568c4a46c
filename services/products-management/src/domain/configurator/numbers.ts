/** Quantities and inputs on their way to the engine, and back. */
import type { Given, GivenNumbers, States } from '../engine/index.js';
import type { Quantities } from '../products/definition.js';
import { itemAt, type OptionIndex } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { validValue } from '../values/typed-value.js';
import type { Choices } from './answers.js';

export type Ranges = [from: number, to: number][];

export interface AllowedValues {
  readonly quantities: NonNullable<States['allowed']>['quantities'];
  /** By id, in the input's own unit. */
  readonly inputs: ReadonlyMap<string, Ranges>;
}

/** An input with a wrong value is open, like a blank one. */
export function givenNumbers(
  { optionIndex, steppedInputs }: ResolvedProduct,
  choices: Choices,
  defaulted: readonly string[],
): GivenNumbers {
  const quantities = Object.entries(choices.quantities ?? {}).flatMap(([identity, value]): Given | [] => {
    const option = optionIndex.option(identity as keyof Quantities);
    return option?.option.definition.quantity ? { of: option.number, value } : [];
  });
  const [inputs, inputDefaults]: [Given[], Given[]] = [[], []];
  for (const [id, input] of steppedInputs) {
    const value = validValue(input.definition, choices.inputs);
    if (typeof value !== 'number') continue;
    (defaulted.includes(id) ? inputDefaults : inputs).push({ of: input.number, value: input.stepOf(value) });
  }
  return { quantities, inputs, inputDefaults };
}

export function inputIds({ steppedInputs }: ResolvedProduct, numbers: readonly number[]): string[] {
  return [...steppedInputs.keys()].filter((_, number) => numbers.includes(number));
}

export function quantitiesOf({ options }: OptionIndex, units: ReadonlyMap<number, number>): Quantities {
  return Object.fromEntries(Array.from(units, ([number, each]) => [itemAt(options, number).identity, each]));
}

export function allowedValues({ steppedInputs }: ResolvedProduct, { allowed }: States): AllowedValues {
  const inputs = new Map<string, Ranges>();
  for (const [id, input] of steppedInputs) {
    const steps = allowed?.inputs.get(input.number);
    if (steps)
      inputs.set(
        id,
        steps.map(([from, to]) => [input.valueAt(from), input.valueAt(to)]),
      );
  }
  return { quantities: allowed?.quantities ?? new Map(), inputs };
}
