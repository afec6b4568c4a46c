import type { Values } from '@configurator/contracts';
import type { Shown } from './shown.js';

/** What is on the screen, in the shape of a product's test. */
export interface Report {
  readonly product: string;
  readonly selections: string[];
  readonly quantities: Record<string, number>;
  readonly inputs: Values;
  readonly valid: boolean;
  readonly total?: number;
  readonly currency?: string;
}

export function reportOf(shown: Shown): Report {
  const { menu, price } = shown;
  const options = menu.groups
    .flatMap((group) => shown.optionsIn(group))
    .filter((each) => shown.isTicked(each));
  const inputs = menu.form.inputs.flatMap((input) => {
    const value = shown.isVisible(input) ? shown.valueOf(input) : undefined;
    return value === undefined ? [] : [[input.id, value] as const];
  });
  return {
    product: menu.form.product.id,
    selections: options.map(({ reference }) => reference),
    quantities: Object.fromEntries(
      options
        .filter(({ quantity }) => quantity)
        .map((option) => [option.reference, shown.quantityOf(option)]),
    ),
    inputs: Object.fromEntries(inputs),
    valid: shown.isComplete,
    total: price?.total,
    currency: price?.currency,
  };
}
