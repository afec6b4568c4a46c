import { Notice, useLatest } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { TypedField } from '../fields/typed-input.js';
import { INSTANT } from '../model/notations.js';
import { Loaded } from '../parts/panel.js';
import { useCatalog } from '../state/catalog.js';
import { productsAddress, productWrites } from '../state/products.js';
import { session } from '../state/session.js';
import { useStore } from '../state/store.js';
import type { Choices } from './configuration-fields.js';

/** What the shopper's view has on its screen. */
export interface Shown extends Choices {
  readonly valid: boolean;
  readonly total?: number;
  readonly currency?: string;
}

type ShopElement = HTMLElement & { token?: string; refresh(catalogRevision?: number): void };

interface PreviewProps {
  readonly product: string;
  /** The form has edits that are not saved. */
  readonly outdated: boolean;
  readonly shown?: Shown;
  readonly onShow: (shown: Shown | undefined) => void;
  readonly onKeep: (shown: Shown) => void;
}

function serviceAddress(): string {
  return (productsAddress.value ?? '').replace(/\/$/, '');
}

function ShopperView({
  product,
  at,
  onShow,
}: Pick<PreviewProps, 'product' | 'onShow'> & { at?: string }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const element = useRef<ShopElement>(null);
  const { revision } = useCatalog();
  const version = `${revision} ${useStore(productWrites)}`;
  const seen = useRef(version);
  useLayoutEffect(() => {
    const shop = document.createElement('product-configurator') as ShopElement;
    const attributes = { preview: '', product, api: serviceAddress(), lang: 'en' };
    for (const [name, value] of Object.entries(attributes)) shop.setAttribute(name, value);
    // As a property, the admin token stays out of the document.
    shop.token = session.value.token;
    shop.addEventListener('configurator-view', (event) => onShow((event as CustomEvent<Shown>).detail));
    holder.current?.append(shop);
    element.current = shop;
    return () => {
      shop.remove();
      onShow(undefined);
    };
  }, [product]);
  useEffect(() => {
    if (at === undefined) element.current?.removeAttribute('at');
    else element.current?.setAttribute('at', at);
  }, [at]);
  useEffect(() => {
    if (seen.current !== version) element.current?.refresh(revision);
    seen.current = version;
  }, [version]);
  return <div ref={holder} class="shopper-view" />;
}

export function Preview({ product, outdated, shown, onShow, onKeep }: PreviewProps): VNode {
  const [at, setAt] = useState<string>();
  const script = useLatest(() => import(`${serviceAddress()}/configurator.js`).then(() => true), []);
  // A test is judged as of today, so what holds at another date would fail at once.
  const keepable = at === undefined ? shown : undefined;
  return (
    <aside class="card stack preview" aria-label="Preview">
      <header class="row">
        <h2>What shoppers see</h2>
        <button
          type="button"
          class="button small"
          aria-disabled={!keepable}
          title={at && 'Tests are judged as of today. Clear the date first.'}
          onClick={() => keepable && onKeep(keepable)}
        >
          Keep as a test
        </button>
        <TypedField label="On a later date" notation={INSTANT} value={at} onChange={setAt} />
      </header>
      {outdated && <Notice tone="accent">Save to see your changes here.</Notice>}
      <Loaded from={script}>{() => <ShopperView product={product} at={at} onShow={onShow} />}</Loaded>
    </aside>
  );
}
