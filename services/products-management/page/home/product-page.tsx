import type { Confirmation, Draft } from '@configurator/contracts';
import { h, type VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useWords } from '../view/scene.js';

const PASSED_ON = ['product', 'configuration', 'variant', 'currency', 'view', 'start'];

/** Uses the element as a shop would, and keeps the configuration's id in the fragment. */
export function ProductPage({ token, address }: { token: string; address: URLSearchParams }): VNode {
  const words = useWords();
  useEffect(() => scrollTo(0, 0), []);
  const remember = ({ detail: { id, product } }: CustomEvent<Draft | Confirmation>): void => {
    const next = new URLSearchParams(location.hash.slice(1));
    // The shopper has gone elsewhere, and the page is about to follow.
    if (next.toString() !== address.toString()) return;
    next.set('product', product);
    next.set('configuration', id);
    if (next.toString() !== address.toString()) location.replace(`#${next.toString()}`);
  };
  const attributes = Object.fromEntries(PASSED_ON.map((name) => [name, address.get(name)]));
  const product = address.get('product') ?? '';
  return (
    <>
      <h1 class="visually-hidden">{words.text('home.brand')}</h1>
      {h('product-configurator', {
        ...attributes,
        token,
        lang: address.get('lang') ?? navigator.language,
        link: `#product=${encodeURIComponent(product)}&configuration={id}`,
        'onconfigurator-change': remember,
      })}
    </>
  );
}
