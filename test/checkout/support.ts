/** The founding story with prices and an engraving. Its ids start with `prefix`, so that tests can share a system. */
function shopCatalog(prefix = '') {
  const id = (name) => prefix + name;
  const needs = (...options) => [{ anyOf: options.map(id) }];
  return {
    format: 1,
    groups: [
      {
        id: id('os'),
        name: 'Operating system',
        options: [
          { id: 'windows', name: 'Windows' },
          { id: 'linux', name: 'Linux' },
        ],
      },
      {
        id: id('database'),
        name: 'Database',
        options: [
          { id: 'mysql', name: 'MySQL', requires: needs('os:windows', 'os:linux') },
          { id: 'mssql', name: 'MS-SQL', requires: needs('os:windows') },
        ],
      },
      {
        id: id('extras'),
        name: 'Extras',
        max: 3,
        options: [
          { id: 'backup', name: 'Nightly backup' },
          { id: 'monitor', name: 'Monitoring' },
          { id: 'reports', name: 'Reports', requires: needs('database:mssql') },
        ],
      },
      {
        id: id('rack'),
        name: 'Rack',
        min: 1,
        options: [{ id: 'small', name: 'Small rack', translations: { de: { name: 'Kleines Rack' } } }],
      },
    ],
    products: [
      {
        id: id('server'),
        name: 'Server',
        offers: [
          { group: id('os'), default: ['linux'] },
          { group: id('database'), default: ['mysql'] },
          { group: id('extras') },
          { group: id('rack') },
        ],
        inputs: [{ id: 'constructor', name: 'Label', kind: 'text', maxLength: 5, when: id('extras:backup') }],
        prices: [
          {
            currency: 'EUR',
            base: 4900,
            options: { [id('os:windows')]: 1500, [id('database:mssql')]: 9000, [id('rack:small')]: 100 },
            inputs: { constructor: { perUnit: 10 } },
          },
          { currency: 'USD', base: 5500 },
        ],
      },
    ],
  };
}

let shops = 0;

/** Loads a catalog of its own, and gives shoppers' carts in it. Options are named without the prefix. */
export async function openShop(system, prefix = `s${++shops}-`) {
  const catalog = shopCatalog(prefix);
  const [product] = catalog.products;
  let revision = await system.load(catalog);
  const id = (name) => prefix + name;

  function send(method, path, body, { headers, replica = system.products } = {}) {
    return replica.request(method, `/v1/configurations${path}`, {
      body,
      token: system.tokens.checkout,
      headers: { 'Catalog-Revision': `${revision}`, ...headers },
    });
  }

  async function cart(selections = [], more = {}, options = {}) {
    const created = await send(
      'POST',
      '',
      { product: product.id, selections: selections.map(id), ...more },
      options,
    );
    const at = `/${created.body.id}`;
    const click =
      (action) =>
      (option, { resolve, ...rest } = {}) =>
        send('POST', `${at}/${action}`, { option: id(option), resolve }, rest);
    return {
      created,
      id: created.body.id,
      select: click('select'),
      unselect: click('unselect'),
      read: (options) => send('GET', at, undefined, options),
      patch: (body) => send('PATCH', at, body),
      confirm: (body, options) => send('POST', `${at}/confirm`, body, options),
    };
  }

  return {
    id,
    ids: (...names) => names.map(id),
    product,
    cart,
    /** Makes later requests wait for an admin's write. */
    after: async (write) => void (revision = (await write).catalogRevision),
    replaceProduct: (changes) =>
      system.productsClient.putProduct({ product: product.id, body: { ...product, ...changes } }),
  };
}

export const outcome = ({ status, body }) => `${status} ${body.code ?? body.status}`;
