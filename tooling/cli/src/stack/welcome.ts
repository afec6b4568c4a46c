import type { StackState } from './stack-state.js';

/** The example that answers in the fewest lines. */
const SMALLEST_EXAMPLE = 'server';
const SHOWPIECE = 'city-bike';

function firstRequest(state: StackState, products: readonly string[]): string {
  const product = products.includes(SMALLEST_EXAMPLE) ? SMALLEST_EXAMPLE : products[0];
  if (product === undefined)
    return `curl ${state.optionsUrl}/v1/groups -H 'Authorization: Bearer ${state.adminToken}'`;
  return (
    `curl ${state.productsUrl}/v1/products/${product}/evaluate -H 'Authorization: Bearer ${state.shopperToken ?? state.checkoutToken}' ` +
    `-H 'Content-Type: application/json' -d '{"selections":[]}'`
  );
}

export function welcome(state: StackState, products: readonly string[], folder: string): string {
  const showpiece = products.includes(SHOWPIECE)
    ? `\n  Build an e-bike  ${state.productsUrl}/#product=${SHOWPIECE}`
    : '';
  return `${showpiece}
  Configurator     ${state.productsUrl}/
  Admin console    ${state.optionsUrl}/#token=${encodeURIComponent(state.adminToken)}
  Products API     ${state.productsUrl}/docs
  Options API      ${state.optionsUrl}/docs

  Admin token      ${state.adminToken}
  Checkout token   ${state.checkoutToken}
  Shopper token    ${state.shopperToken ?? ''}
  Data and logs    ${folder}

Try:
  ${firstRequest(state, products)}

Ready. Ctrl-C stops everything.`;
}
