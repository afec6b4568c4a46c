import { Empty, Failure, Loading, messageOf, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { HistoryView } from './changes/history-view.js';
import { TransferView } from './changes/transfer-view.js';
import { DependenciesView } from './dependencies/dependencies-view.js';
import { GroupsView } from './groups/groups-view.js';
import { HomeView } from './home/home-view.js';
import { Masthead, UnsavedChanges } from './masthead.js';
import { OrdersView } from './orders/orders-view.js';
import { HarmDialog } from './parts/harm-dialog.js';
import { ProductsView } from './products/products-view.js';
import { RulesView } from './rules/rules-view.js';
import { SignIn } from './sign-in.js';
import { address } from './state/address.js';
import { catalog, refreshCatalog } from './state/catalog.js';
import { session } from './state/session.js';
import { useStore } from './state/store.js';
import { StockView } from './stock/stock-view.js';
import { ATTRIBUTES, CATEGORIES } from './taxonomy/sections.js';
import { TaxonomyView } from './taxonomy/taxonomy-view.js';

function View({ section, path }: { section: string; path: string[] }): VNode {
  if (section === 'home') return <HomeView />;
  if (section === 'products') return <ProductsView path={path} />;
  if (section === 'attributes') return <TaxonomyView key={section} section={ATTRIBUTES} path={path} />;
  if (section === 'categories') return <TaxonomyView key={section} section={CATEGORIES} path={path} />;
  if (section === 'stock') return <StockView />;
  if (section === 'groups') return <GroupsView path={path} />;
  if (section === 'rules') return <RulesView path={path} />;
  if (section === 'dependencies') return <DependenciesView path={path} />;
  if (section === 'orders') return <OrdersView path={path} />;
  if (section === 'import') return <TransferView />;
  if (section === 'history') return <HistoryView path={path} />;
  return (
    <Empty title="There is no such page">
      <a href="#/groups">Go to the groups</a>
    </Empty>
  );
}

function Console(): VNode {
  const fragment = useStore(address);
  const { index, error } = useStore(catalog);
  const [, section = '', ...path] = fragment.split('/');
  const refresh = (): void => void refreshCatalog();
  useEffect(refresh, [fragment]);
  useEffect(() => {
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);
  return (
    <>
      <Masthead section={section} />
      <main class="page stack">
        <UnsavedChanges />
        <HarmDialog />
        {index && error !== undefined && (
          <Notice tone="warning">
            <p>What you see may be out of date. {messageOf(error)}</p>
            <button type="button" class="button small" onClick={refresh}>
              Refresh
            </button>
          </Notice>
        )}
        {index && <View section={section} path={path} />}
        {!index && error === undefined && <Loading label="Loading the catalog…" />}
        {!index && error !== undefined && (
          <Failure title="The catalog could not be loaded" error={error} onRetry={refresh} />
        )}
      </main>
    </>
  );
}

export function App(): VNode {
  const { token, refusal } = useStore(session);
  useEffect(() => {
    if (token === undefined) catalog.set({});
  }, [token]);
  return token === undefined ? <SignIn refusal={refusal} /> : <Console key={token} />;
}
