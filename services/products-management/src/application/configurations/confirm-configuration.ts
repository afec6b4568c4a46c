import type { Caller } from '@configurator/chassis';
import type { Confirmation } from '@configurator/contracts';
import type { ConfirmedConfiguration } from '../../domain/configuration/configuration.js';
import { checkTotal, confirm } from '../../domain/configuration/confirmation.js';
import type { Checkout, Shopper, View } from './ports.js';
import { advisorOrRefuse, untilSaved } from './stored.js';
import { confirmedView } from './views.js';

/** Confirming again succeeds, with the ETag of the confirmation or of the draft that it froze. */
function confirmAgain(
  confirmed: ConfirmedConfiguration,
  caller: Caller,
  expectedTotal: number | undefined,
): View {
  try {
    caller.checkVersion(String(confirmed.version - 1));
  } catch {
    caller.checkVersion(String(confirmed.version));
  }
  checkTotal((JSON.parse(confirmed.frozen) as Confirmation).price, expectedTotal);
  return confirmedView(confirmed);
}

export function confirmConfiguration(
  checkout: Checkout,
  shopper: Shopper,
  id: string,
  expectedTotal: number | undefined,
): Promise<View> {
  const { caller } = shopper;
  return untilSaved(checkout, id, shopper, async (draft) => {
    if (draft.status === 'confirmed') return confirmAgain(draft, caller, expectedTotal);
    caller.checkVersion(String(draft.version));
    await checkout.cache.ensureCurrent();
    await checkout.productCache.refresh(draft.product);
    const confirmation = await confirm(
      draft,
      await advisorOrRefuse(checkout, draft, shopper),
      expectedTotal,
      checkout.now(),
    );
    const confirmed = {
      status: 'confirmed',
      id,
      product: draft.product,
      version: draft.version + 1,
      frozen: JSON.stringify(confirmation),
    } as const;
    return checkout.store.save(confirmed, confirmedView(confirmed), caller, confirmation);
  });
}
