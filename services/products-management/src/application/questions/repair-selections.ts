import { type OptionIdentity, Refusal } from '@configurator/shared-kernel';
import type { Repair } from '../../domain/configurator/answers.js';
import type { Configurator } from '../../domain/configurator/configurator.js';

/** The smallest repair, or a refusal that says why there is none. */
export async function repairSelections(
  configurator: Configurator,
  chosen: readonly OptionIdentity[],
  option: OptionIdentity | undefined,
): Promise<Repair> {
  const repair = await configurator.repair(chosen, option);
  if (repair) return repair;
  const { summary } = await configurator.evaluate({ selections: [], inputs: {}, currency: undefined });
  if (!summary.consistent || option === undefined)
    throw new Refusal('PRODUCT_NOT_SELLABLE', `${configurator.productName} cannot be sold at the moment.`, {
      conflict: summary.conflict,
    });
  const { message, selections, reasons } = await configurator.explain([], option);
  throw new Refusal('SELECTION_CONFLICT', message, { option, conflict: { message, selections, reasons } });
}
