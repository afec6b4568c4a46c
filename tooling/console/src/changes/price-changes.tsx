import type { PriceChange } from '@configurator/contracts';
import type { VNode } from 'preact';
import type { CatalogIndex } from '../model/catalog-index.js';
import { formatMoney } from '../model/money.js';
import { Capped } from '../parts/capped.js';
import { useCatalog } from '../state/catalog.js';

function subjectOf({ kind, id, detail }: PriceChange, index: CatalogIndex): string {
  if (kind === 'base') return 'Base price';
  if (kind === 'option') return index.fullName(id);
  const noun = { override: 'Special price', surcharge: 'Surcharge', input: 'Input' }[kind];
  if (detail === undefined) return `${noun} ${id}`;
  return `${noun} ${id}, ${detail === 'perUnit' ? 'per unit' : index.fullName(detail)}`;
}

function figure({ percent, currency }: PriceChange, value?: number): string {
  if (value === undefined) return 'none';
  return percent ? `${value}% (${currency})` : formatMoney(value, currency);
}

export function PriceChanges({ prices }: { prices: readonly PriceChange[] }): VNode {
  const index = useCatalog();
  return (
    <Capped items={prices} step={6} class="price-changes">
      {(change) => (
        <>
          <span>{subjectOf(change, index)}</span>{' '}
          <span>
            <span class="muted">{figure(change, change.before)}</span> →{' '}
            <strong>{figure(change, change.after)}</strong>
          </span>
        </>
      )}
    </Capped>
  );
}
