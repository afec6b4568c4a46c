import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { Click } from '../../domain/configuration/product-configuration.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';

export async function selectOption(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  click: Click,
): Promise<View> {
  const configuration = await request.find(id);
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  const configurator = await request.configuratorToChange(configuration);
  const outcome = await configuration.select(click, configurator, request.nextExpiry());
  return (await request.saveDraft(outcome, configurator)) ?? selectOption(request, id, click);
}
