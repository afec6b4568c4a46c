import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import { Empty, SearchField, Segmented } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Entry, search } from '../model/search.js';
import { describeAvailability } from '../model/words.js';
import { Capped } from '../parts/capped.js';
import { Heading } from '../parts/heading.js';
import { Refusal } from '../parts/refusal.js';
import { addressOf } from '../state/address.js';
import { refreshCatalog, useCatalog } from '../state/catalog.js';
import { checkOptionHarm } from '../state/harm.js';
import { useAction } from '../state/requests.js';
import { api } from '../state/session.js';

const FILTERS = [
  ['all', 'All options'],
  ['out', 'Sold out'],
] as const;

/** The lead time and the dates stay as they are stored. */
async function setStock(id: string, inStock: boolean): Promise<void> {
  const { group, option = '' } = splitReference(id);
  const { body: stored, etag } = await api().getAvailability({ group, option });
  const body = { ...stored, inStock };
  if (!inStock) await checkOptionHarm({ group, option }, { availability: body }, id);
  await api().putAvailability({ group, option, body, ifMatch: etag });
  await refreshCatalog();
}

function StockRow({ id, name, detail }: Entry): VNode {
  const index = useCatalog();
  const action = useAction();
  const { availability, sku } = index.options.get(id) ?? {};
  const inStock = availability?.inStock ?? true;
  return (
    <div class="stock">
      <span>
        <a href={addressOf(id)}>{name}</a>
        <span class="muted small note">
          {[detail, sku, ...describeAvailability(availability)].filter(Boolean).join(' · ')}
        </span>
        <Refusal error={action.error} />
      </span>
      <button
        type="button"
        role="switch"
        class="switch"
        aria-label={`${index.fullName(id)} in stock`}
        aria-checked={inStock}
        aria-disabled={action.busy}
        onClick={() => action.run(() => setStock(id, !inStock))}
      >
        {action.busy ? 'Saving…' : inStock ? 'In stock' : 'Sold out'}
      </button>
    </div>
  );
}

export function StockView(): VNode {
  const index = useCatalog();
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<'all' | 'out'>('all');
  const listed = index.optionEntries.filter(({ id }) => {
    const option = index.options.get(id);
    return !option?.retired && (filter === 'all' || option?.availability?.inStock === false);
  });
  const found = search(listed, query);
  return (
    <div class="stack">
      <Heading title="Stock">
        A switch takes effect at once. Lead times and dates are on each option's page.
      </Heading>
      <div class="row spread">
        <SearchField label="Search options" value={query} onInput={setQuery} />
        <Segmented label="Show" choices={FILTERS} value={filter} onChange={setFilter} />
      </div>
      <div class="card">
        {found.length === 0 ? (
          <Empty title={filter === 'out' && query === '' ? 'Nothing is sold out' : 'No option matches'} />
        ) : (
          <Capped items={found} step={50} class="rows">
            {(entry) => <StockRow key={entry.id} {...entry} />}
          </Capped>
        )}
      </div>
    </div>
  );
}
