import type { Confirmation as ConfirmationReply, Draft as DraftReply } from '@configurator/contracts';
import { noticesFor, productRemoved } from '../../domain/configuration/notices.js';
import type {
  ConfirmedConfiguration,
  Outcome,
  ProductConfiguration,
} from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { EvaluationWriter, View } from './ports.js';

type Heading = Pick<DraftReply, 'id' | 'status' | 'product' | 'selections' | 'inputs' | 'expiresAt'>;

function headingOf(configuration: ProductConfiguration): Heading {
  const { id, product } = configuration;
  const { status, selections, inputs, expiresAt } = configuration.draftOrRefuse();
  return {
    id,
    status,
    product,
    selections: [...selections.options],
    inputs,
    expiresAt: expiresAt.toISOString(),
  };
}

function viewOf({ id, version }: ProductConfiguration, json: string, revision: number): View {
  return { id, json, etag: String(version), revision };
}

export async function draftView(
  { configuration, evaluation, dropped }: Outcome,
  configurator: Configurator,
  writer: EvaluationWriter,
): Promise<View> {
  const draft = configuration.draftOrRefuse();
  const fields: Omit<DraftReply, 'options'> = {
    ...headingOf(configuration),
    ...evaluation.summary,
    changes: await noticesFor(draft, configurator, evaluation),
    proposal: evaluation.summary.consistent
      ? undefined
      : await configurator.repair({ ...draft, selections: draft.selections.options }),
    dropped,
    formVersion: writer.formVersion(configurator),
    catalogRevision: configurator.revision,
  };
  return viewOf(configuration, writer.withOptions(fields, evaluation), configurator.revision);
}

/** A draft whose product is gone still opens, with its choices. */
export function orphanView(configuration: ProductConfiguration, catalogRevision: number): View {
  const notice = productRemoved(configuration.product);
  const reply: DraftReply = {
    ...headingOf(configuration),
    consistent: false,
    complete: false,
    conflict: { message: notice.message, selections: [], reasons: [] },
    changes: [notice],
    catalogRevision,
    options: {},
  };
  return viewOf(configuration, JSON.stringify(reply), catalogRevision);
}

export function confirmedView(configuration: ConfirmedConfiguration): View {
  const reply: ConfirmationReply = configuration.state;
  return viewOf(configuration, JSON.stringify(reply), reply.catalogRevision);
}
