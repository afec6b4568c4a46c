import { type OptionIdentity, Refusal } from '@configurator/shared-kernel';
import { type Choices, NO_CHOICES, type Repair } from '../../domain/configurator/answers.js';
import type { Configurator } from '../../domain/configurator/configurator.js';

/** The smallest repair, or a refusal that says why there is none. */
export async function repairSelections(
  configurator: Configurator,
  choices: Choices,
  option: OptionIdentity | undefined,
): Promise<Repair> {
  const repair = await configurator.repair(choices, { keep: option });
  if (repair) return repair;
  const nothing = { ...NO_CHOICES, currency: choices.currency };
  const { summary } = await configurator.evaluate(nothing);
  if (!summary.consistent || option === undefined) {
    const message = configurator.messages.text('draft.notSellable', { product: configurator.productName });
    throw new Refusal('PRODUCT_NOT_SELLABLE', message, { conflict: summary.conflict });
  }
  const { message, selections, reasons } = await configurator.explain(nothing, option);
  throw new Refusal('SELECTION_CONFLICT', message, { option, conflict: { message, selections, reasons } });
}
