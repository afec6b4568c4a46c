import { useLatest } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';

interface PageSettings {
  readonly productsPage?: string;
}

let settings: Promise<PageSettings> | undefined;

function readSettings(): Promise<PageSettings> {
  return (settings ??= fetch('page-settings.json').then((reply) => reply.json() as Promise<PageSettings>));
}

/** A link to the product's configurator, if the service has been told where that is. */
export function ProductChip({ id }: { id: string }): VNode {
  const page = useLatest(readSettings, []).value?.productsPage;
  return (
    <span class="chip">
      {page === undefined ? (
        <span>{id}</span>
      ) : (
        <a href={new URL(`#product=${id}`, page).href} target="_blank" rel="noreferrer">
          {id}
        </a>
      )}
    </span>
  );
}
