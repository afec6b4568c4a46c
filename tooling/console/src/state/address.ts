import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import { productsAddress } from './products.js';
import { takeTokenFromAddress } from './session.js';
import { Store } from './store.js';

/** The fragment of the address bar, such as `#/groups/os/linux`. */
export const address = new Store('');

export function followAddress(): void {
  const read = (): void => {
    takeTokenFromAddress();
    const start = productsAddress.value === undefined ? '#/groups' : '#/home';
    address.set(/^#\/./.test(location.hash) ? location.hash : start);
  };
  addEventListener('hashchange', read);
  read();
}

export function go(to: string): void {
  location.hash = to;
}

/** Where a group, `group:*` or `group:option` is shown. Ids need no escaping. */
export function addressOf(reference: string, section: 'groups' | 'dependencies' = 'groups'): string {
  const { group, option } = splitReference(reference);
  return `#/${section}/${group}${option ? `/${option}` : ''}`;
}

/** Stands for something that is about to be created. No id can look like it. */
export const NEW = '+';

export function ruleAddress(id: string): string {
  return `#/rules/${id}`;
}

export function productAddress(id: string, ...path: string[]): string {
  return ['#/products', id, ...path].join('/');
}

/** A product's tabs are one page, since they share one form. */
export function isSamePage(one: string, other: string): boolean {
  const pageOf = (fragment: string): string =>
    /^(#\/products\/[^/]+)(\/(?!variants|history)[^/]*)?$/.exec(fragment)?.[1] ?? fragment;
  return pageOf(one) === pageOf(other);
}
