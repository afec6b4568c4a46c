import {
  type Identity,
  type OptionIdentity,
  type ProductIdentity,
  Refusal,
} from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Price } from '../pricing/price.js';
import type { Values } from '../values/value.js';
import { type Evaluated } from './draft.js';

export type ConfigurationIdentity = Identity<'configuration'>;

/** What was sold, with all that it takes to read it when the catalog has moved on. It never changes. */
export interface Confirmation {
  readonly id: ConfigurationIdentity;
  readonly status: 'confirmed';
  readonly product: ProductIdentity;
  readonly productName: string;
  /** The shopper's own, then the implied. */
  readonly selections: OptionIdentity[];
  readonly items: { option: OptionIdentity; name: string; groupName: string; implied: boolean }[];
  readonly inputs: Values;
  readonly inputItems: { input: string; name: string; text: string }[];
  readonly consistent: true;
  readonly complete: true;
  readonly price?: Price;
  readonly variant?: string;
  readonly sku?: string;
  readonly catalogRevision: number;
  readonly confirmedAt: string;
}

export function checkTotal({ price }: Confirmation, expectedTotal: number | undefined): void {
  if (expectedTotal !== undefined && expectedTotal !== price?.total)
    throw new Refusal('PRICE_CHANGED', 'The total is not the one that you expected.', {
      expectedTotal,
      price,
    });
}

/** Refuses unless the selected and implied options are a valid configuration, by the rules themselves. */
export function confirmationOf(
  { id, product }: Pick<Confirmation, 'id' | 'product'>,
  { selections: own, inputs: typed, currency, evaluation }: Evaluated,
  configurator: Configurator,
  now: Date,
): Confirmation {
  const { inputStates = {} } = evaluation.summary;
  // A draft keeps what was typed into an input that is hidden now, in case it appears again.
  const shown = Object.entries(typed).filter(
    ([input]) => !Object.hasOwn(inputStates, input) || inputStates[input]?.visible,
  );
  const inputs = Object.fromEntries(shown);
  const selections = [...own.options, ...evaluation.implied()];
  const { valid, violations, price, variant, sku } = configurator.validate({ selections, inputs, currency });
  if (!valid) throw new Refusal('CONFIGURATION_INCOMPLETE', violations[0]?.message ?? '', { violations });

  return {
    id,
    status: 'confirmed',
    product,
    productName: configurator.productName,
    selections,
    items: selections.map((option) => {
      const { name, groupName } = configurator.offered(option);
      return { option, name, groupName, implied: !own.has(option) };
    }),
    inputs,
    inputItems: shown.flatMap(([input, value]) => {
      const offered = configurator.input(input);
      return offered ? [{ input, name: offered.name, text: offered.text(value) }] : [];
    }),
    consistent: true,
    complete: true,
    price,
    variant,
    sku,
    catalogRevision: configurator.revision,
    confirmedAt: now.toISOString(),
  };
}
