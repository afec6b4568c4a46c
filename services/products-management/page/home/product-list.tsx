import { Empty, Icon, Loading, matcher, SearchField, useLatest } from '@configurator/chassis/page/index.js';
import { allItems } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { clientFor, SCRIPT_HOME } from '../session/connection.js';
import { FailedStart } from '../view/failure.js';
import { imageAddress, useWords } from '../view/scene.js';
import { useShowMore } from '../view/show-more.js';
import { homeLink } from './links.js';

const SEARCH_FROM_PRODUCTS = 7;

const PROMISES = [
  ['check', 'home.noDeadEnds'],
  ['info', 'home.why'],
  ['spark', 'home.prices'],
] as const;

interface Listed {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly image?: string;
}

async function loadProducts(token: string, language: string): Promise<Listed[]> {
  const client = clientFor({ api: SCRIPT_HOME, language }, token);
  const products: Listed[] = await allItems((cursor) =>
    client.listProducts({ query: { cursor, limit: LIMITS.pageSize } }),
  );
  return products.sort((one, other) => Number(!one.image) - Number(!other.image));
}

function Products({ products, address }: { products: readonly Listed[]; address: URLSearchParams }): VNode {
  const words = useWords();
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const [shown, more] = useShowMore(
    products.filter(({ name, description }) => matches(name, description)),
    30,
  );
  if (products.length === 0)
    return (
      <div class="card">
        <Empty title={words.text('home.empty')}>
          <p>{words.text('home.emptyAdvice')}</p>
        </Empty>
      </div>
    );
  return (
    <>
      {products.length >= SEARCH_FROM_PRODUCTS && (
        <SearchField label={words.text('home.search')} value={query} onInput={setQuery} />
      )}
      {shown.length === 0 && <Empty icon="search" title={words.text('home.noMatch')} />}
      <div class="products">
        {shown.map(({ id, name, description, image }) => (
          <a key={id} class="card" href={homeLink(address, { product: id })}>
            {image && <img src={imageAddress(image, SCRIPT_HOME)} alt="" loading="lazy" />}
            <h2>{name}</h2>
            <p class="muted">{description}</p>
            <span class="go">
              {words.text('home.configure')} <Icon name="forward" />
            </span>
          </a>
        ))}
      </div>
      {more}
    </>
  );
}

export function ProductList({ token, address }: { token: string; address: URLSearchParams }): VNode {
  const words = useWords();
  const {
    value: products,
    error,
    reload,
  } = useLatest(() => loadProducts(token, words.locale), [token, words.locale]);
  return (
    <div class="stack home">
      <header class="hero">
        <h1>{words.text('home.title')}</h1>
        <p class="muted">{words.text('home.lead')}</p>
      </header>
      {error ? <FailedStart error={error} retry={reload} /> : null}
      {!error && !products && <Loading label={words.text('state.loading')} />}
      {products && <Products products={products} address={address} />}
      <ul class="plain-list promises">
        {PROMISES.map(([icon, key]) => (
          <li key={key}>
            <Icon name={icon} />
            <strong>{words.text(key)}</strong>
            <p class="muted">{words.text(`${key}Text`)}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
