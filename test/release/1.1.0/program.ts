// A shop's program, written against this release. It calls every operation, and never changes.
import { deepEqual as same, ok, rejects } from 'node:assert/strict';
import type * as Library from 'product-configurator/client';

interface Shop {
  library: typeof Library;
  options: Library.OptionsClient;
  products: Library.ProductsClient;
  checkout: Library.ProductsClient;
}

const named = (id: string) => ({ id, name: id });
const idsOf = (items: readonly { id: string }[] = []) => items.map(({ id }) => id).sort();
const product = 'server';

async function refused(
  { library }: Shop,
  call: Promise<unknown>,
  status: number,
  code: Library.Problem['code'],
) {
  await rejects(call, (error) => {
    ok(error instanceof library.ProblemError);
    same([error.problem.status, error.problem.code], [status, code]);
    return true;
  });
}

async function editOptions(shop: Shop): Promise<number | undefined> {
  const { options, library } = shop;
  const os = { ...named('os'), min: 1, options: [named('windows'), named('linux')] };
  const catalog = { format: 1, groups: [os] } satisfies Library.CatalogFileInput;
  await options.importCatalog({ body: catalog });
  const database = { ...named('database'), options: [named('mysql')] };
  same((await options.createGroup({ body: database, idempotencyKey: 'once' })).status, 201);
  await options.addOption({ group: 'database', body: named('mssql') });

  const mssql = { group: 'database', option: 'mssql' };
  const requires = [{ anyOf: ['os:windows'] }];
  await options.putRequirements({ ...mssql, body: { requires } });
  same((await options.getRequirements(mssql)).body.requires, requires);
  await options.updateOption({ ...mssql, body: { name: 'SQL Server' } });
  same((await options.getOption(mssql)).body.name, 'SQL Server');

  const { etag } = await options.getGroup({ group: 'os' });
  const rename = { group: 'os', ifMatch: etag, body: { name: 'System' } };
  same((await options.updateGroup(rename)).body.name, 'System');
  await refused(shop, options.updateGroup(rename), 412, 'VERSION_CONFLICT');
  const groups = await library.allItems((cursor) => options.listGroups({ query: { cursor, limit: 1 } }));
  same(idsOf(groups), ['database', 'os']);

  const windows = { group: 'os', option: 'windows' };
  same((await options.getOptionUsages(windows)).body.options, ['database:mssql']);
  same((await options.getGroupUsages({ group: 'os' })).body.options, ['database:mssql']);
  await refused(shop, options.deleteOption(windows), 409, 'OPTION_IN_USE');

  const assert = { if: 'database:mysql', then: { any: ['os:linux'] } };
  const written = await options.putRule({ rule: 'free', ifNoneMatch: '*', body: { assert } });
  same((await options.getRule({ rule: 'free' })).body.assert, assert);
  same(idsOf((await options.listRules()).body.items), ['free']);
  same(idsOf((await options.listRuleSummaries()).body.items), ['free']);
  await options.deleteRule({ rule: 'free' });
  await options.deleteOption({ group: 'database', option: 'mysql' });
  await options.deleteGroup({ group: 'database' });

  const revision = String(written.catalogRevision);
  same((await options.getRevision({ revision })).body.revision, written.catalogRevision);
  ok((await options.listRevisions()).body.items.some((item) => item.revision === written.catalogRevision));
  const { catalogRevision } = await options.revertCatalog({ revision });
  same(idsOf((await options.exportCatalog()).body.groups), ['database', 'os']);
  return catalogRevision;
}

async function editProducts({ products, checkout }: Shop, catalogRevision?: number): Promise<void> {
  same(idsOf((await checkout.listGroups({ catalogRevision })).body.items), ['database', 'os']);
  same(idsOf((await checkout.listOptions({ group: 'os' })).body.items), ['linux', 'windows']);
  same((await checkout.getOption({ group: 'database', option: 'mssql' })).body.name, 'SQL Server');

  const attribute = 'colour';
  const values = [named('red'), named('blue'), named('green')];
  await products.putAttribute({ attribute, body: { name: 'Colour', kind: 'list', values } });
  await products.deleteAttributeValue({ attribute, value: 'green' });
  same((await checkout.getAttribute({ attribute })).body.kind, 'list');
  same(idsOf((await checkout.listAttributes()).body.items), [attribute]);
  const category = 'hardware';
  await products.putCategory({ category, body: { name: 'Hardware', optional: [attribute] } });
  same((await checkout.getCategory({ category })).body.name, 'Hardware');
  same(idsOf((await checkout.listCategories()).body.items), [category]);

  const surcharges = [{ id: 'licence', when: 'database:mssql', amount: 700 }];
  const prices = [{ currency: 'EUR', base: 4900, options: { 'os:windows': 1500 }, surcharges }];
  const offers = [{ group: 'os' }, { group: 'database' }];
  const body = { name: 'Server', category, attributes: { colour: 'red' }, offers, prices };
  await products.putProduct({ product, body });
  same((await checkout.getProduct({ product })).body.name, 'Server');
  await products.copyProduct({ product, body: named('copy') });
  same(idsOf((await checkout.listProducts()).body.items), ['copy', product]);
  await products.deleteProduct({ product: 'copy' });

  const basic = { product, variant: 'basic' };
  await products.putVariant({ ...basic, body: { name: 'Basic', sku: 'SRV-1', selections: ['os:linux'] } });
  await products.unlinkAttribute({ ...basic, attribute, body: { value: 'blue' } });
  same((await checkout.getVariant(basic)).body.attributes, { colour: 'blue' });
  await products.linkAttribute({ ...basic, attribute });
  same((await checkout.listVariants({ product })).body.items[0]?.attributes, { colour: 'red' });
  await products.deleteVariant(basic);

  await products.importProducts({ body: { format: 1, products: [{ ...body, id: 'twin' }] } });
  same(idsOf((await products.exportProducts()).body.products), [product, 'twin']);
}

async function ask({ checkout }: Shop): Promise<void> {
  const form: Library.Form = (await checkout.getForm({ product })).body;
  same(idsOf(form.groups), ['database', 'os']);
  const selections = ['database:mssql'];
  const evaluation: Library.Evaluation = (await checkout.evaluate({ product, body: { selections } })).body;
  same(evaluation.options['os:windows']?.state, 'implied');
  const validation = await checkout.validate({
    product,
    body: { selections: [...selections, 'os:windows'] },
  });
  const price: Library.Price | undefined = validation.body.price;
  same([validation.body.valid, price?.total], [true, 7100]);

  const blocked = { product, body: { selections, option: 'os:linux' } };
  same((await checkout.explain(blocked)).body.selections, selections);
  same((await checkout.repair(blocked)).body.dropped, selections);
  const cheapest = await checkout.complete({ product, body: { selections: [], prefer: 'cheapest' } });
  same(cheapest.body.selections, ['os:linux']);
  same((await checkout.count({ product, body: { selections: [] } })).body.count, '4');
  same((await checkout.getAnalysis({ product })).body.dead, []);
}

async function buy(shop: Shop): Promise<void> {
  const { checkout } = shop;
  const draft: Library.Draft = (await checkout.createConfiguration({ body: { product } })).body;
  const configuration = draft.id;
  await checkout.updateConfiguration({ configuration, body: { selections: ['database:mysql'] } });
  await checkout.unselect({ configuration, body: { option: 'database:mysql' } });
  const { etag } = await checkout.select({
    configuration,
    body: { option: 'database:mssql', resolve: true },
  });
  await refused(shop, checkout.confirm({ configuration, body: { expectedTotal: 1 } }), 409, 'PRICE_CHANGED');
  const answer: Library.Answer<Library.Confirmation> = await checkout.confirm({
    configuration,
    ifMatch: etag,
    body: { expectedTotal: 7100 },
  });
  same(answer.body.price?.total, 7100);
  same((await checkout.getConfiguration({ configuration })).body.status, 'confirmed');
}

async function sellByMeasure({ options, products, checkout }: Shop): Promise<void> {
  const oak = { ...named('oak'), sku: 'OAK', quantity: { max: 6 }, properties: { kg: 4.5 } };
  const board = { ...named('board'), min: 1, options: [oak, named('pine')] };
  const { catalogRevision } = await options.createGroup({ body: board });
  const weight = { times: [{ sum: 'kg', of: ['board'] }, { input: 'width' }] };
  const shelf = {
    ...named('shelf'),
    offers: [{ group: 'board', default: ['oak'] }],
    inputs: [{ ...named('width'), kind: 'number', min: 1, max: 3, step: 0.5, required: true }],
    rules: [{ id: 'load', assert: { compare: [weight, '<=', 27] } }],
    prices: [{ currency: 'EUR', base: 1000, options: { 'board:oak': 500, 'board:pine': 200 } }],
  } satisfies NonNullable<Library.CatalogFileInput['products']>[number];
  const product = shelf.id;
  await products.putProduct({ product, catalogRevision, body: shelf });

  await products.putProduct({ product, body: { ...shelf, prices: [{ ...shelf.prices[0]!, base: 10 }] } });
  const [mistake] = (await products.listProductRevisions({ query: { product } })).body.items;
  const revision = String(mistake?.revision);
  same((await products.getProductRevision({ revision })).body.changes.length, 1);
  await products.undoProductRevision({ revision });
  same((await products.revertProducts({ revision, query: { dryRun: true } })).body.changes.length, 1);

  const start = { product, suggest: true, inputs: { width: 2 } };
  const { body: draft } = await checkout.createConfiguration({ body: start });
  same([draft.suggestion?.price?.total, draft.options['board:pine']?.totalDelta], [1500, -300]);
  const configuration = draft.id;
  const chosen = await checkout.select({ configuration, body: { option: 'board:oak', quantity: 3 } });
  same(chosen.body.options['board:oak']?.allowed, [[1, 3]]);
  const { body: order } = await checkout.confirm({ configuration, ifMatch: chosen.etag });
  same(order.parts, [{ sku: 'OAK', name: 'oak', quantity: 3 }]);
  const till = { configuration, body: { product, currency: 'EUR' } };
  same((await checkout.verify(till)).body, { valid: true, problems: [], total: 2500, currency: 'EUR' });

  const pine = { group: 'board', option: 'pine' };
  await options.putAvailability({ ...pine, body: { leadTimeDays: 5 } });
  same((await options.getAvailability(pine)).body.leadTimeDays, 5);
  await options.setAvailability({ body: { 'board:oak': { inStock: false } } });
  same((await checkout.verify(till)).body.problems[0]?.code, 'NO_LONGER_AVAILABLE');
  const { items } = (await products.listProductHealth()).body;
  ok(items.some(({ health }) => health === 'attention'));

  const orders = { query: { status: 'confirmed', product } } as const;
  same(idsOf((await products.listConfigurations(orders)).body.items), [configuration]);
  await products.eraseConfiguration({ configuration });
  same((await products.listConfigurations(orders)).body.items, []);
}

async function clearOut(shop: Shop): Promise<void> {
  const { products, checkout } = shop;
  await refused(shop, checkout.deleteProduct({ product }), 403, 'FORBIDDEN');
  for (const id of [product, 'twin']) await products.deleteProduct({ product: id });
  await products.deleteCategory({ category: 'hardware' });
  same((await products.deleteAttribute({ attribute: 'colour' })).status, 204);
}

export async function run(shop: Shop): Promise<void> {
  await editProducts(shop, await editOptions(shop));
  await ask(shop);
  await buy(shop);
  await sellByMeasure(shop);
  await clearOut(shop);
}
