import type { Outcome } from '@configurator/catalog-files/importing/import-catalog.js';
import type { VNode } from 'preact';
import { Capped } from '../parts/capped.js';
import { addressOf, ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { PriceChanges } from './price-changes.js';

type Change = Outcome['changes'][number];

const TONES = { created: 'success', updated: 'accent', deleted: 'danger' } as const;
const ACTIONS = ['deleted', 'updated', 'created'] as const;

function ChangeRow(change: Change): VNode {
  const { kind, id, action, fields } = change;
  const index = useCatalog();
  const exists =
    kind === 'rule' ? index.rule(id) !== undefined : ['group', 'option'].includes(kind) && index.has(id);
  return (
    <div class="change">
      <span class={`badge ${TONES[action]}`}>{action}</span>
      <span class="muted small">{kind}</span>
      <div>
        {!exists && <code>{id}</code>}
        {exists && kind === 'rule' && <a href={ruleAddress(id)}>{id}</a>}
        {exists && kind !== 'rule' && <a href={addressOf(id)}>{index.fullName(id)}</a>}{' '}
        <span class="muted small">{fields?.join(', ')}</span>
        {'prices' in change && change.prices && <PriceChanges prices={change.prices} />}
      </div>
    </div>
  );
}

/** Deletions come first, as they are what a reader must not miss in a long list. */
export function ChangeList({
  changes,
  untallied,
}: {
  changes: readonly Change[];
  untallied?: boolean;
}): VNode {
  const byAction = ACTIONS.map(
    (action) => [action, changes.filter((change) => change.action === action)] as const,
  );
  const tally = byAction.flatMap(([action, { length }]) =>
    length > 0 ? `${length.toLocaleString('en')} ${action}` : [],
  );
  return (
    <>
      {!untallied && <p class="muted">{tally.join(', ')}</p>}
      <Capped items={byAction.flatMap(([, some]) => some)} step={12} class="rows">
        {(change) => <ChangeRow {...change} />}
      </Capped>
    </>
  );
}
