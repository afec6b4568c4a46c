import type { Confirmation, Price } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Advisor } from './advisor.js';
import { decide, offeredOrRefuse } from './clicks.js';
import type { DraftConfiguration } from './configuration.js';
import { checkConsistent, checkCurrency } from './edits.js';

export function checkTotal(price: Price | undefined, expectedTotal: number | undefined): void {
  if (expectedTotal !== undefined && expectedTotal !== price?.total)
    throw new Refusal('PRICE_CHANGED', 'The total is not the one that you expected.', {
      expectedTotal,
      price,
    });
}

/** Freezes a draft whose selected and implied options are a valid configuration, by the rules themselves. */
export async function confirm(
  draft: DraftConfiguration,
  advisor: Advisor,
  expectedTotal: number | undefined,
  now: Date,
): Promise<Confirmation> {
  const { choices } = draft;
  checkCurrency(advisor, choices.currency);
  const decision = await decide(advisor, choices, choices.selections);
  await checkConsistent(advisor, decision);

  const { inputStates = {} } = decision.assessment.summary;
  // A draft keeps what was typed into an input that is hidden now, in case it appears again.
  const shown = Object.entries(choices.inputs).filter(
    ([id]) => !Object.hasOwn(inputStates, id) || inputStates[id]?.visible,
  );
  const inputs = Object.fromEntries(shown);
  const selections = [...choices.selections, ...decision.assessment.implied()];
  const { valid, violations, price, variant, sku } = advisor.validate({
    selections,
    inputs,
    currency: choices.currency,
  });
  if (!valid) throw new Refusal('CONFIGURATION_INCOMPLETE', violations[0]?.message ?? '', { violations });
  checkTotal(price, expectedTotal);

  return {
    id: draft.id,
    status: 'confirmed',
    product: draft.product,
    productName: advisor.productName,
    selections,
    items: selections.map((option, index) => {
      const { name, groupName } = offeredOrRefuse(advisor, option);
      return { option, name, groupName, implied: index >= choices.selections.length };
    }),
    inputs,
    inputItems: shown.flatMap(([input, value]) => {
      const offered = advisor.input(input);
      return offered ? [{ input, name: offered.name, text: offered.text(value) }] : [];
    }),
    consistent: true,
    complete: true,
    price,
    variant,
    sku,
    catalogRevision: advisor.revision,
    confirmedAt: now.toISOString(),
  };
}
