import { eventually } from '../support/index.js';

const named = (id) => ({ id, name: id[0].toUpperCase() + id.slice(1) });

/** `options` are ids, or objects with an id. A thing's name is its id with a capital. */
export const group = (id, options, more = {}) => ({
  ...named(id),
  options: options.map((option) => (option.id ? { ...named(option.id), ...option } : named(option))),
  ...more,
});

export const prices = (base, options = {}, more = {}) => [{ currency: 'EUR', base, options, ...more }];

/**
 * Makes a catalog of these groups and one product, "thing", in place of the one before, and gives shoppers in it.
 * The product offers every group, with what `offers` adds by group.
 */
export async function smallShop(system, groups, definition = {}) {
  const { offers = {}, variants = [], ...product } = definition as Record<string, never[]>;
  const file = (changes) => ({
    format: 1,
    products: [
      {
        ...named('thing'),
        offers: groups.map(({ id }) => ({ group: id, ...offers[id] })),
        prices: prices(1000),
        ...product,
        ...changes,
      },
    ],
    variants: variants.map((variant) => ({
      product: 'thing',
      ...named(variant.id),
      sku: variant.id,
      ...variant,
    })),
  });
  await system.productsClient.importProducts({
    body: { format: 1, products: [], variants: [] },
    query: { prune: true },
  });
  const importGroups = async (list, prune = false) => {
    const body = { format: 1, groups: list };
    return (await system.optionsClient.importCatalog({ body, query: { prune } })).catalogRevision;
  };
  let revision;
  await eventually(async () => (revision = await importGroups(groups, true)));
  const changeProduct = (changes = {}) =>
    system.productsClient.importProducts({ body: file(changes), catalogRevision: revision });
  await changeProduct();

  const send = (
    method,
    path,
    body?,
    { headers = {}, token = system.tokens.shopper, replica = system.products } = {},
  ) =>
    replica.request(method, path, {
      body,
      token,
      headers: { 'Catalog-Revision': `${revision}`, ...headers },
    });

  /** A shopper who, like a page, confirms with the ETag and the total of the last reply. */
  async function shopper(start = {}, options?) {
    const body = 'from' in start ? start : { product: 'thing', ...start };
    const created = await send('POST', '/v1/configurations', body, options);
    const at = `/v1/configurations/${created.body.id}`;
    let last = created;
    const seeing = async (request) => {
      const reply = await request;
      if (reply.status < 300) last = reply;
      return reply;
    };
    return {
      created,
      id: created.body.id,
      at,
      select: (option, more = {}) => seeing(send('POST', `${at}/select`, { option, ...more }, options)),
      unselect: (option, more = {}) => seeing(send('POST', `${at}/unselect`, { option, ...more }, options)),
      patch: (edit) => seeing(send('PATCH', at, edit, options)),
      read: (query = '') => seeing(send('GET', at + query, undefined, options)),
      confirm() {
        const expectedTotal = (last.body.suggestion ?? last.body).price?.total;
        const headers = { ...options?.headers, 'If-Match': last.headers.etag };
        return send('POST', `${at}/confirm`, { expectedTotal }, { ...options, headers });
      },
      verify: async (line = {}, replica = system.products) =>
        (await send('POST', `${at}/verify`, line, { token: system.tokens.checkout, replica })).body,
    };
  }

  return {
    send,
    shopper,
    changeProduct,
    ask: (question, body) => send('POST', `/v1/products/thing/${question}`, body),
    changeGroups: async (...changed) => void (revision = await importGroups(changed)),
    async setAvailability(body) {
      revision = (await system.options.request('POST', '/v1/availability', { body })).headers[
        'catalog-revision'
      ];
    },
  };
}
