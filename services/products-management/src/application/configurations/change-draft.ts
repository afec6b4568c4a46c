import { Refusal } from '@configurator/shared-kernel';
import type { Advisor, Choices } from '../../domain/configuration/advisor.js';
import { type Decision, draftAfter } from '../../domain/configuration/configuration.js';
import type { Checkout, Shopper, View } from './ports.js';
import { advisorOrRefuse, nextExpiry, untilSaved } from './stored.js';
import { draftView } from './views.js';

/** Applies a click or an edit. The reply lists every choice that it replaced or dropped. */
export function changeDraft(
  checkout: Checkout,
  shopper: Shopper,
  id: string,
  change: (advisor: Advisor, choices: Choices) => Promise<Decision>,
): Promise<View> {
  return untilSaved(checkout, id, shopper, async (before) => {
    if (before.status === 'confirmed')
      throw new Refusal(
        'CONFIGURATION_CONFIRMED',
        'This configuration is confirmed, and can no longer change.',
      );
    shopper.caller.checkVersion(String(before.version));
    const advisor = await advisorOrRefuse(checkout, before, shopper);
    const decision = await change(advisor, before.choices);
    const draft = draftAfter(before, decision, advisor, nextExpiry(checkout));
    const kept = new Set(draft.choices.selections);
    const dropped = before.choices.selections.filter((option) => !kept.has(option));
    return checkout.store.save(
      draft,
      await draftView(draft, advisor, decision.assessment, dropped),
      shopper.caller,
    );
  });
}
