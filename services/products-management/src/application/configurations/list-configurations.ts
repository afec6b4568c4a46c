import type { Confirmation, DraftSummary, Page } from '@configurator/contracts';
import type { DraftConfiguration } from '../../domain/configuration/product-configuration.js';
import type { Checkout, ConfigurationQuery } from './ports.js';
import { headingOf } from './views.js';

/** Drafts are listed as they were stored, since judging each one could mean compiling every product. */
export async function listConfigurations(
  checkout: Checkout,
  query: ConfigurationQuery,
): Promise<Page<Confirmation | DraftSummary>> {
  const page = await checkout.configurations.list(query, checkout.now());
  const items = page.items.map(({ configuration, listedAt }) => {
    if (configuration.isConfirmed()) return configuration.state;
    const draft = configuration as DraftConfiguration;
    const { currency, lastSeen } = draft.state;
    return { ...headingOf(draft), total: lastSeen.total, currency, startedAt: listedAt.toISOString() };
  });
  return { ...page, items };
}
