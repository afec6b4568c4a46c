import { counted, Empty, Icon, matcher, SearchField, Segmented } from '@configurator/chassis/page/index.js';
import type { ProductSummary } from '@configurator/contracts';
import { allItems } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { newPriceList } from '../model/product-form.js';
import { Capped } from '../parts/capped.js';
import { CreateDialog, Opener } from '../parts/document-form.js';
import { Heading } from '../parts/heading.js';
import { Loaded } from '../parts/panel.js';
import { CurrencyField } from '../prices/currency-field.js';
import { go, productAddress } from '../state/address.js';
import { saveDocument } from '../state/documents.js';
import { productsApi } from '../state/products.js';
import { useLive } from '../state/requests.js';
import { PRODUCT } from './documents.js';
import { ProductPage, StatusBadge } from './product-page.js';

const FILTERS = [
  ['all', 'All'],
  ['active', 'Active'],
  ['draft', 'Drafts'],
] as const;

function NewProduct({ onClose }: { onClose: () => void }): VNode {
  const [currency, setCurrency] = useState('EUR');
  const create = async (named: { id: string; name: string }): Promise<void> => {
    await saveDocument(PRODUCT, { ...named, status: 'draft', offers: [], prices: [newPriceList(currency)] });
    go(productAddress(named.id, 'choices'));
  };
  return (
    <CreateDialog title="New product" create={create} onClose={onClose}>
      <CurrencyField label="Currency" value={currency} onChange={setCurrency} />
    </CreateDialog>
  );
}

function FoundProducts({ products }: { products: readonly ProductSummary[] }): VNode {
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<(typeof FILTERS)[number][0]>('all');
  if (products.length === 0)
    return (
      <Empty title="There are no products yet">
        <p>
          A product offers some of your <a href="#/groups">groups of options</a>, at its own prices. It starts
          as a draft, which shoppers do not see.
        </p>
      </Empty>
    );
  const matches = matcher(query);
  const found = products.filter(
    ({ id, name, status = 'active' }) => [status, 'all'].includes(filter) && matches(name, id),
  );
  return (
    <>
      <div class="row toolbar">
        <SearchField label="Search products" value={query} onInput={setQuery} />
        <Segmented label="Show" choices={FILTERS} value={filter} onChange={setFilter} />
        <span class="muted small" role="status">
          {counted(found.length, 'product')}
        </span>
      </div>
      <Capped items={found} step={50} class="rows">
        {({ id, name, description, status }) => (
          <a href={productAddress(id)}>
            <span>
              <strong>{name}</strong> <span class="muted small note">{description}</span>
            </span>
            <StatusBadge status={status} />
            <Icon name="forward" />
          </a>
        )}
      </Capped>
    </>
  );
}

function ProductList(): VNode {
  const products = useLive(
    (signal) =>
      allItems((cursor) => productsApi().listProducts({ query: { cursor, limit: LIMITS.pageSize }, signal })),
    [],
  );
  const actions = (
    <>
      <a class="button quiet" href="#/categories">
        Categories
      </a>
      <a class="button quiet" href="#/attributes">
        Attributes
      </a>
      <Opener label="New product" class="primary">
        {(close) => <NewProduct onClose={close} />}
      </Opener>
    </>
  );
  return (
    <div class="stack narrow">
      <Heading title="Products" actions={actions}>
        What shoppers configure and buy.
      </Heading>
      <div class="card stack">
        <Loaded from={products}>{(all) => <FoundProducts products={all} />}</Loaded>
      </div>
    </div>
  );
}

export function ProductsView({ path: [id, ...path] }: { path: string[] }): VNode {
  return id ? <ProductPage key={id} id={id} path={path} /> : <ProductList />;
}
