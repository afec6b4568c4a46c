import type { Confirmation as ConfirmationReply, Draft as DraftReply } from '@configurator/contracts';
import type { OptionGroupIdentity } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import { choicesOf } from '../../domain/configuration/draft.js';
import { damageTo, type Notice, productRemoved } from '../../domain/configuration/notices.js';
import type {
  ConfirmedConfiguration,
  DraftConfiguration,
  Outcome,
} from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import { draftEtag } from './etags.js';
import type { EvaluationWriter, View } from './ports.js';

type Heading = Pick<DraftReply, 'id' | 'status' | 'product' | 'selections' | 'inputs' | 'expiresAt'>;

export function headingOf({ id, product, state }: DraftConfiguration): Heading {
  const { status, selections, inputs, expiresAt } = state;
  return {
    id,
    status,
    product,
    selections: [...selections.options],
    inputs,
    expiresAt: expiresAt.toISOString(),
  };
}

function distinct(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
}

export async function draftView(
  { configuration, today, report }: Outcome,
  configurator: Configurator,
  writer: EvaluationWriter,
  groups: readonly OptionGroupIdentity[] | undefined,
): Promise<View> {
  const { contents, evaluation, shown } = today;
  const { suggests, declined, quantities } = contents;
  const { revision } = configurator;
  const fields: Omit<DraftReply, 'options'> = {
    ...headingOf(configuration),
    suggest: suggests || undefined,
    declined: suggests || declined.length > 0 ? [...declined] : undefined,
    givenQuantities: Object.keys(quantities).length > 0 ? quantities : undefined,
    ...evaluation.summary,
    changes: distinct([...(await damageTo(configuration.state, configurator, today)), ...report.changes]),
    proposal: evaluation.summary.consistent ? undefined : await configurator.repair(choicesOf(contents)),
    dropped: report.dropped,
    stays: report.stays,
    formVersion: writer.formVersion(configurator),
    catalogRevision: revision,
  };
  const json = writer.withOptions(fields, evaluation, groups);
  return { id: configuration.id, json, etag: draftEtag(configuration.version, shown), revision };
}

/** A draft whose product is gone still opens, with its choices. */
export function orphanView(
  configuration: DraftConfiguration,
  revision: number,
  messages: ServiceMessages,
): View {
  const notice = productRemoved(configuration.product, messages);
  const reply: DraftReply = {
    ...headingOf(configuration),
    consistent: false,
    complete: false,
    conflict: { message: notice.message, selections: [], reasons: [] },
    changes: [notice],
    catalogRevision: revision,
    options: {},
  };
  return { id: configuration.id, json: JSON.stringify(reply), etag: String(configuration.version), revision };
}

export function confirmedView({ id, version, state }: ConfirmedConfiguration): View {
  const reply: ConfirmationReply = state;
  return { id, json: JSON.stringify(reply), etag: String(version), revision: reply.catalogRevision };
}
