import { Empty, Failure, Icon, Loading, useFragment, useLatest } from '@configurator/chassis/page/index.js';
import { render, type VNode } from 'preact';
import { ProductList } from './home/product-list.js';
import { ProductPage } from './home/product-page.js';
import { readPageToken, SCRIPT_HOME } from './session/connection.js';

function Content(): VNode {
  const address = new URLSearchParams(useFragment());
  const settings = useLatest(async () => ({ token: await readPageToken(SCRIPT_HOME) }), []);
  if (settings.error) return <Failure error={settings.error} onRetry={settings.reload} />;
  if (!settings.value) return <Loading />;
  const { token } = settings.value;
  if (token === undefined)
    return (
      <Empty title="This page is turned off" icon="sliders">
        <p>
          To turn it on, set <code>PAGE_TOKEN</code> to a checkout token and restart the products service.
          Every visitor gets that token.
        </p>
      </Empty>
    );
  return address.has('product') || address.has('configuration') ? (
    <ProductPage token={token} address={address} />
  ) : (
    <ProductList token={token} />
  );
}

render(
  <>
    <header class="masthead">
      <a class="brand" href="#">
        <Icon name="sliders" /> Product configurator
      </a>
      <a class="button quiet small" href="docs">
        API reference
      </a>
    </header>
    <main>
      <Content />
    </main>
  </>,
  document.body,
);
