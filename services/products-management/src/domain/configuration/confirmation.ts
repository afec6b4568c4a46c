import { type Identity, OptionIdentity, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { Validation, Violation } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { EvaluationSummary } from '../configurator/evaluation.js';
import type { Quantities } from '../products/definition.js';
import type { Values } from '../values/value.js';
import { type Evaluated, only } from './draft.js';
import type { Shown } from './shown.js';

export type ConfigurationIdentity = Identity<'configuration'>;

interface Item {
  readonly option: OptionIdentity;
  readonly name: string;
  readonly groupName: string;
  readonly implied: boolean;
  readonly suggested?: true;
  readonly quantity?: number;
  readonly sku?: string;
}

/** What was sold, with all that it takes to read it when the catalog has moved on. It never changes. */
export interface Confirmation extends Omit<Validation, 'valid' | 'violations'> {
  readonly id: ConfigurationIdentity;
  readonly status: 'confirmed';
  readonly product: ProductIdentity;
  readonly productName: string;
  readonly selections: OptionIdentity[];
  readonly quantities?: Quantities;
  readonly items: Item[];
  readonly inputs: Values;
  readonly inputItems: { input: string; name: string; text: string }[];
  readonly suggest?: true;
  readonly declined?: OptionIdentity[];
  readonly consistent: true;
  readonly complete: true;
  readonly layers?: EvaluationSummary['layers'];
  readonly catalogRevision: number;
  readonly confirmedAt: string;
}

/** What the shopper says that they saw. */
export interface Expected {
  readonly total?: number;
  readonly saw?: (shown: Shown) => boolean;
}

export function checkContents(shown: Shown, { saw }: Expected, messages: ServiceMessages): void {
  if (saw && !saw(shown)) throw new Refusal('CONTENTS_CHANGED', messages.text('draft.contentsChanged'));
}

export function checkTotal({ price }: Confirmation, { total }: Expected, messages: ServiceMessages): void {
  if (total !== undefined && total !== price?.total)
    throw new Refusal('PRICE_CHANGED', messages.text('draft.unexpectedTotal'), {
      expectedTotal: total,
      price,
    });
}

function undecided(configurator: Configurator, { evaluation, shown }: Evaluated): Violation[] {
  const picks = new Map(shown.options.map((option) => [OptionIdentity.groupOf(option), option]));
  return (evaluation.summary.open ?? []).flatMap((group) => {
    const pick = picks.get(group);
    if (!pick) return [];
    const message = configurator.messages.text('draft.undecided', {
      group: configurator.offered(pick).groupName,
    });
    return [{ code: 'TOO_FEW_SELECTIONS', message, group }];
  });
}

function itemsOf(configurator: Configurator, { evaluation, shown }: Evaluated): Item[] {
  return shown.options.map((option) => {
    const offered = configurator.offered(option);
    return {
      option,
      name: offered.name,
      groupName: offered.groupName,
      implied: evaluation.stateOf(option) === 'implied',
      suggested: evaluation.isSuggested(option) || undefined,
      quantity: shown.quantities[option],
      sku: offered.option.definition.sku,
    };
  });
}

function inputItemsOf(configurator: Configurator, inputs: Values): Confirmation['inputItems'] {
  const values = new Map(Object.entries(inputs));
  return (configurator.resolved.product.inputs ?? []).flatMap(({ id: input }) => {
    const [offered, value] = [configurator.input(input), values.get(input)];
    return offered && value !== undefined ? [{ input, name: offered.name, text: offered.text(value) }] : [];
  });
}

/**
 * Refuses unless what is shown is a valid configuration, by the rules themselves. `given` are the quantities as the
 * shopper set them, since one that no longer fits must not turn into another in silence.
 */
export function confirmationOf(
  { id, product }: Pick<Confirmation, 'id' | 'product'>,
  today: Evaluated,
  given: Quantities,
  configurator: Configurator,
  now: Date,
): Confirmation {
  const { messages, productName } = configurator;
  const { contents, evaluation, shown } = today;
  const { currency, declined, suggests } = contents;
  const { inputs, options } = shown;
  const held = new Set(options);
  const quantities = { ...shown.quantities, ...only(given, (option) => held.has(option)) };
  const {
    valid,
    violations: broken,
    ...sold
  } = configurator.validate({ selections: options, quantities, inputs, currency });
  const { open, layers } = evaluation.summary;
  const violations = [...undecided(configurator, today), ...broken];
  if (violations[0])
    throw new Refusal('CONFIGURATION_INCOMPLETE', violations[0].message, { violations, open });
  if (sold.price && sold.price.total < 0 && !configurator.allowsNegative(currency))
    throw new Refusal('PRICE_NEGATIVE', messages.text('draft.negative', { product: productName }), {
      price: sold.price,
    });

  return {
    id,
    status: 'confirmed',
    product,
    productName,
    selections: [...options],
    quantities: Object.keys(shown.quantities).length > 0 ? shown.quantities : undefined,
    items: itemsOf(configurator, today),
    inputs,
    inputItems: inputItemsOf(configurator, inputs),
    suggest: suggests || undefined,
    declined: declined.length > 0 ? [...declined] : undefined,
    consistent: true,
    complete: true,
    ...sold,
    layers,
    catalogRevision: configurator.revision,
    confirmedAt: now.toISOString(),
  };
}
