import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@configurator/shared-kernel';
import type { Advisor } from '../../domain/configuration/advisor.js';
import type { DraftConfiguration, ProductConfiguration } from '../../domain/configuration/configuration.js';
import { productRemoved } from '../../domain/configuration/notices.js';
import type { Checkout, Shopper, View } from './ports.js';

const TRIES = 25;

export async function findOrRefuse({ store }: Checkout, id: string): Promise<ProductConfiguration> {
  const configuration = await store.find(id);
  if (!configuration)
    throw new Refusal('MISSING_CONFIGURATION', 'There is no such configuration, or it has expired.');
  return configuration;
}

export async function advisorOrRefuse(
  checkout: Checkout,
  draft: DraftConfiguration,
  shopper: Shopper,
): Promise<Advisor> {
  const advisor = await checkout.advisorFor(draft.product, shopper);
  if (advisor) return advisor;
  const { code, message } = productRemoved(draft);
  throw new Refusal(code, message, { product: draft.product });
}

export function nextExpiry(checkout: Checkout): Date {
  return new Date(checkout.now().getTime() + checkout.draftLifeMs);
}

/** Decides again on the newer version whenever `attempt` loses a race, so that no click is lost. */
export async function untilSaved(
  checkout: Checkout,
  id: string,
  { caller }: Shopper,
  attempt: (configuration: ProductConfiguration) => Promise<View | undefined>,
): Promise<View> {
  for (let tries = 0; tries < TRIES; tries++) {
    const configuration = await findOrRefuse(checkout, id);
    // After the read: if that saw this very request's change, then this sees its record.
    const view = (await checkout.store.recall(caller)) ?? (await attempt(configuration));
    if (view) return view;
    await sleep(Math.random() * tries * 5);
  }
  throw new Refusal(
    'CONFIGURATION_BUSY',
    'Too many changes to this configuration came at once. This one was not made.',
  );
}
