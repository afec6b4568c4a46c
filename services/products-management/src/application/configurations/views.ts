import type { Confirmation, Draft } from '@configurator/contracts';
import type { Advisor, Assessment } from '../../domain/configuration/advisor.js';
import type { ConfirmedConfiguration, DraftConfiguration } from '../../domain/configuration/configuration.js';
import { noticesFor, productRemoved } from '../../domain/configuration/notices.js';
import { formVersionOf } from '../questions/form-version.js';
import type { View } from './ports.js';

type Findings = Omit<Draft, 'id' | 'status' | 'product' | 'selections' | 'inputs' | 'expiresAt' | 'options'>;

function view(
  { id, product, version, choices, expiresAt }: DraftConfiguration,
  findings: Findings,
  optionsJson: string,
): View {
  const { selections, inputs } = choices;
  const rest = JSON.stringify({ id, status: 'draft', product, selections, inputs, expiresAt, ...findings });
  return {
    id,
    json: `${rest.slice(0, -1)},"options":${optionsJson}}`,
    etag: String(version),
    revision: findings.catalogRevision,
  };
}

export async function draftView(
  draft: DraftConfiguration,
  advisor: Advisor,
  assessment: Assessment,
  dropped?: string[],
): Promise<View> {
  const changes = await noticesFor(draft, advisor, assessment);
  const proposal = assessment.summary.consistent ? undefined : await advisor.repair(draft.choices.selections);
  return view(
    draft,
    {
      ...assessment.summary,
      changes,
      proposal,
      dropped,
      formVersion: formVersionOf(advisor.resolved),
      catalogRevision: advisor.revision,
    },
    assessment.optionsJson(),
  );
}

/** A draft whose product is gone still opens, with its choices. */
export function orphanView(draft: DraftConfiguration, catalogRevision: number): View {
  const notice = productRemoved(draft);
  const conflict = { message: notice.message, selections: [], reasons: [] };
  return view(
    draft,
    { consistent: false, complete: false, conflict, changes: [notice], catalogRevision },
    '{}',
  );
}

export function confirmedView({ id, version, frozen }: ConfirmedConfiguration): View {
  return {
    id,
    json: frozen,
    etag: String(version),
    revision: (JSON.parse(frozen) as Confirmation).catalogRevision,
  };
}
