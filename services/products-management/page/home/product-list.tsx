import {
  Empty,
  Failure,
  Icon,
  Loading,
  matcher,
  SearchField,
  useLatest,
} from '@configurator/chassis/page/index.js';
import type { ProductSummary } from '@configurator/contracts';
import { allItems } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { connect, SCRIPT_HOME } from '../session/connection.js';
import { useShowMore } from '../view/show-more.js';

const SEARCH_FROM_PRODUCTS = 7;

const PROMISES = [
  [
    'check',
    'No dead ends',
    'Every option on offer leads to a product that can be built. What a choice needs is added for you.',
  ],
  [
    'info',
    'It says why',
    'Pick something that does not fit, and you see the reason and the smallest change that makes room.',
  ],
  [
    'spark',
    'Exact prices',
    'Each option shows how it moves the price, with everything that it brings along.',
  ],
] as const;

async function loadProducts(token: string): Promise<ProductSummary[]> {
  const client = await connect({ api: SCRIPT_HOME, token, language: navigator.language });
  return allItems((cursor) => client.listProducts({ query: { cursor, limit: LIMITS.pageSize } }));
}

function Products({ products }: { products: readonly ProductSummary[] }): VNode {
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const [shown, more] = useShowMore(
    products.filter(({ name, description }) => matches(name, description)),
    30,
    'products',
  );
  if (products.length === 0)
    return (
      <div class="card">
        <Empty title="There are no products yet">
          <p>
            Import a catalog with <code>configurator import</code> or in the admin console.
          </p>
        </Empty>
      </div>
    );
  return (
    <>
      {products.length >= SEARCH_FROM_PRODUCTS && (
        <SearchField label="Search products" value={query} onInput={setQuery} />
      )}
      {shown.length === 0 && <Empty icon="search" title="No product matches" />}
      <div class="products">
        {shown.map(({ id, name, description }) => (
          <a key={id} class="card" href={`#product=${id}`}>
            <h2>{name}</h2>
            <p class="muted">{description}</p>
            <span class="button primary">
              Configure <Icon name="forward" />
            </span>
          </a>
        ))}
      </div>
      {more}
    </>
  );
}

export function ProductList({ token }: { token: string }): VNode {
  const { value: products, error, reload } = useLatest(() => loadProducts(token), [token]);
  return (
    <div class="stack home">
      <header class="hero">
        <h1>Build it your way, with no dead ends</h1>
        <p class="muted">
          Pick a product and choose its options in any order. The rules and the price keep up with every
          click.
        </p>
      </header>
      {error ? (
        <Failure error={error} onRetry={reload} />
      ) : products ? (
        <Products products={products} />
      ) : (
        <Loading />
      )}
      <ul class="plain-list promises">
        {PROMISES.map(([icon, title, text]) => (
          <li key={title}>
            <Icon name={icon} />
            <strong>{title}</strong>
            <p class="muted">{text}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
