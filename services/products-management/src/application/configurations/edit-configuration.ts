import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { Edit } from '../../domain/configuration/edits.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';

export async function editConfiguration(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  edit: Edit,
): Promise<View> {
  const configuration = await request.find(id);
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  const configurator = await request.configuratorToChange(configuration);
  const outcome = await configuration.edit(edit, configurator, request.nextExpiry());
  return (await request.saveDraft(outcome, configurator)) ?? editConfiguration(request, id, edit);
}
