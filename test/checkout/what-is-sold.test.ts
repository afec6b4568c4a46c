import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { group, prices, smallShop } from './small-shop.js';
import { outcome } from './support.js';

const system = useSystem();
const needs = (...anyOf) => [{ anyOf }];
const totalOf = ({ body }) => body.suggestion.price.total;
const told = ({ body }) => body.changes.map(({ code, message }) => `${code}: ${message}`);

test.each([false, true])('teak is not sold to one who saw oak (suggesting: %s)', async (suggest) => {
  const wood = (retired) =>
    group(
      'wood',
      ['oak', 'teak'].map((id) => ({ id, retired: id === retired })),
      { min: 1 },
    );
  const shop = await smallShop(system, [wood('teak'), group('extras', ['oil'])]);
  const [shopper, clicker] = [await shop.shopper({ suggest }), await shop.shopper({ suggest })];
  await shop.changeGroups(wood('oak'));

  expect(outcome(await shopper.confirm())).toBe('409 CONTENTS_CHANGED');
  const message = 'Your configuration now has Teak, and no longer Oak.';
  const changes = [{ code: 'IMPLIED_CHANGED', message, added: ['wood:teak'], removed: ['wood:oak'] }];
  expect((await shopper.read()).body.changes).toEqual(changes);
  expect((await shopper.confirm()).body.selections).toEqual(['wood:teak']);
  const asSeen = (etag) => ({ headers: { 'If-Match': etag } });
  const late = await shop.send('POST', `${shopper.at}/confirm`, {}, asSeen(shopper.created.headers.etag));
  expect(outcome(late)).toBe('409 CONTENTS_CHANGED');

  const click = { option: 'extras:oil' };
  const clicked = await shop.send(
    'POST',
    `${clicker.at}/select`,
    click,
    asSeen(clicker.created.headers.etag),
  );
  expect(clicked.body.changes).toEqual(changes);
});

test('a rise of the price is in the reply to the next change of any kind, and in no later one', async () => {
  const shop = await smallShop(system, [group('extras', ['bell', 'rack'], { max: 2 })]);
  const shoppers = await Promise.all([0, 1, 2].map(() => shop.shopper({ selections: ['extras:rack'] })));
  await shop.changeProduct({ prices: prices(9000, { 'extras:bell': 5 }) });
  const replies = [
    await shoppers[0].select('extras:bell'),
    await shoppers[1].unselect('extras:rack'),
    await shoppers[2].patch({ selections: ['extras:bell'] }),
  ];
  for (const { body } of replies)
    expect(body.changes).toMatchObject([{ code: 'PRICE_CHANGED', before: 1000, after: 9000 }]);
  expect((await shoppers[0].unselect('extras:bell')).body.changes).toEqual([]);
});

const bike = () =>
  smallShop(
    system,
    [
      group('frame', ['city', 'cargo'], { min: 1 }),
      group('brakes', [{ id: 'rim', excludes: ['frame:cargo'] }, 'disc'], { min: 1 }),
      group('extras', ['insurance', { id: 'service', excludes: ['extras:diy'] }, 'diy'], { max: 3 }),
    ],
    {
      offers: {
        frame: { default: ['city'] },
        brakes: { default: ['rim'] },
        extras: { default: ['insurance'] },
      },
      prices: prices(50_000, {
        'brakes:disc': 700,
        'extras:insurance': 2000,
        'extras:service': 1000,
        'extras:diy': -3000,
      }),
      variants: [{ id: 'bare', selections: ['frame:city', 'brakes:rim'] }],
    },
  );

test('default brakes give way to a frame, and come back with the old one', async () => {
  const shopper = await (await bike()).shopper({ suggest: true });
  expect((await shopper.select('frame:cargo')).body.suggestion.selections).toContain('brakes:disc');
  expect((await shopper.select('frame:city')).body.suggestion.selections).toContain('brakes:rim');
});

test('a default that is unticked stays out, also after it was chosen, and a variant gets none added', async () => {
  const shop = await bike();
  const shopper = await shop.shopper({ suggest: true });
  expect(totalOf(shopper.created)).toBe(52_000);
  expect((await shopper.unselect('extras:insurance')).body.declined).toEqual(['extras:insurance']);
  expect((await shopper.select('extras:insurance')).body.declined).toEqual([]);
  expect(totalOf(await shopper.unselect('extras:insurance'))).toBe(50_000);
  expect((await shopper.confirm()).body).toMatchObject({
    selections: ['frame:city', 'brakes:rim'],
    sku: 'bare',
  });
  expect((await shop.shopper({ suggest: true, variant: 'bare' })).created.body.suggestion.sku).toBe('bare');
});

test('a label is what the click does to the total', async () => {
  const shopper = await (await bike()).shopper({ suggest: true });
  expect(shopper.created.body.options['extras:service'].totalDelta).toBe(1000);
  expect(totalOf(await shopper.select('extras:service'))).toBe(53_000);
});

test('a pick that no default stands behind is left to the shopper', async () => {
  const shopper = await (
    await smallShop(system, [group('size', ['s', 'm'], { min: 1 })])
  ).shopper({ suggest: true });
  expect((await shopper.confirm()).body).toMatchObject({
    code: 'CONFIGURATION_INCOMPLETE',
    detail: 'Please make a choice for Size.',
    open: ['size'],
  });
  await shopper.select('size:s');
  expect(outcome(await shopper.confirm())).toBe('200 confirmed');
});

test.each([false, true])('an option that a rule keeps is said to stay (suggesting: %s)', async (suggest) => {
  const rules = [{ id: 'law', assert: { if: 'motor:fast', then: 'extras:mirror' } }];
  const shop = await smallShop(system, [group('motor', ['fast']), group('extras', ['mirror'])], { rules });
  const shopper = await shop.shopper({ suggest, selections: ['motor:fast', 'extras:mirror'] });
  const { dropped, stays } = (await shopper.unselect('extras:mirror')).body;
  const message = 'Your configuration still has Mirror. With Fast, you need Mirror. You chose Fast.';
  expect([dropped, stays.message]).toEqual([[], message]);
  expect((await shopper.unselect('extras:mirror')).body).toMatchObject({
    code: 'OPTION_NOT_SELECTED',
    detail: message,
  });
  const { selections, declined } = stays.proposal;
  expect((await shopper.patch({ selections, declined })).body.options['extras:mirror'].state).toBe(
    'available',
  );
});

test('replacing what a choice needs is guarded as unselecting it is', async () => {
  const c = group('c', [{ id: 'cee', requires: needs('a:one', 'b:x', 'b:y') }]);
  const shopper = await (
    await smallShop(system, [group('a', ['one', 'two']), group('b', ['x', 'y']), c])
  ).shopper();
  await shopper.select('a:one');
  await shopper.select('c:cee');
  const refusal = { code: 'SELECTION_CONFLICT', detail: 'Cee needs One.' };
  expect((await shopper.unselect('a:one')).body).toMatchObject(refusal);
  const proposal = { selections: ['a:two'], dropped: ['a:one', 'c:cee'] };
  expect((await shopper.select('a:two')).body).toMatchObject({ ...refusal, proposal });
  expect((await shopper.select('a:two', { resolve: true })).body).toMatchObject(proposal);
});

test('a total below zero is confirmed only where the price list allows it', async () => {
  const discounts = { 'deals:a': -200, 'deals:b': -150 };
  const shop = await smallShop(system, [group('deals', ['a', 'b'], { max: 2 })], {
    prices: prices(300, discounts),
  });
  const shopper = await shop.shopper({ selections: Object.keys(discounts) });
  expect(outcome(await shopper.confirm())).toBe('409 PRICE_NEGATIVE');
  await shop.changeProduct({ prices: prices(300, discounts, { allowNegative: true }) });
  expect((await shopper.confirm()).body.price.total).toBe(-50);
});

test('"from" counts a required length, and a length that is only assumed is not sold', async () => {
  const inputs = [
    { id: 'length', name: 'Length', kind: 'number', min: 2, max: 9, unit: 'm', required: true },
  ];
  const shop = await smallShop(system, [], {
    inputs,
    prices: prices(500, {}, { inputs: { length: { perUnit: 1000 } } }),
  });
  const shopper = await shop.shopper({ suggest: true }, { headers: { 'Accept-Language': 'de' } });
  expect([shopper.created.body.price.from, totalOf(shopper.created)]).toEqual([2500, 2500]);
  expect((await shopper.confirm()).body.violations).toMatchObject([{ code: 'INPUT_MISSING' }]);
  await shopper.patch({ inputs: { length: 2.5 } });
  expect((await shopper.confirm()).body).toMatchObject({
    inputItems: [{ text: '2,5 m' }],
    price: { total: 3000 },
  });
});

test('a name that is not unique comes with its group', async () => {
  const groups = [
    group('basket', [{ id: 'yes', requires: needs('bell:yes') }, 'no']),
    group('bell', ['yes', 'no']),
  ];
  const shop = await smallShop(system, groups, { prices: prices(0, { 'basket:yes': 30, 'bell:yes': 5 }) });
  const shopper = await shop.shopper({ selections: ['bell:no'] });
  expect((await shopper.select('basket:yes')).body.detail).toMatch(/Basket.* needs .*Bell/);
  const { lines } = (await shopper.select('basket:yes', { resolve: true })).body.price;
  expect(lines.slice(-2).map(({ name }) => name)).toEqual([
    expect.stringContaining('Basket'),
    expect.stringContaining('Bell'),
  ]);
});

test('an engraving is stored, judged and priced as a person sees it', async () => {
  const inputs = [{ id: 'text', name: 'Engraving', kind: 'text', maxLength: 5, default: 'Hi' }];
  const shop = await smallShop(system, [], {
    inputs,
    prices: prices(0, {}, { inputs: { text: { perUnit: 100 } } }),
  });
  const shopper = await shop.shopper({ suggest: true });
  expect(totalOf(shopper.created)).toBe(200);
  for (const text of ['A\u0000', Array(1666).fill('👩').join('\u200d')])
    expect(outcome(await shopper.patch({ inputs: { text } }))).toBe('422 INPUT_INVALID');
  expect(totalOf(await shopper.patch({ inputs: { text: '' } }))).toBe(0);
  await shopper.patch({ inputs: { text: '  Ada' } });
  expect((await shopper.confirm()).body).toMatchObject({ inputs: { text: 'Ada' }, price: { total: 300 } });
});

test("a confirmation is in the product's order, whatever was clicked first", async () => {
  const inputs = ['first', 'last'].map((id) => ({ id, name: id, kind: 'text', maxLength: 5 }));
  const shop = await smallShop(system, [group('top', ['oak']), group('legs', ['steel'])], { inputs });
  const shopper = await shop.shopper({
    selections: ['legs:steel', 'top:oak'],
    inputs: { last: 'z', first: 'a' },
  });
  expect((await shopper.confirm()).body).toMatchObject({
    selections: ['top:oak', 'legs:steel'],
    items: [{ name: 'Oak' }, { name: 'Steel' }],
    inputItems: [{ text: 'a' }, { text: 'z' }],
  });
});

test('a retired option is said to be that, whatever it needs, and its variant is no start', async () => {
  const extras = (retired) => group('extras', [{ id: 'rack', retired, requires: needs('frame:city') }]);
  const variants = [{ id: 'tourer', selections: ['frame:city', 'extras:rack'] }];
  const shop = await smallShop(system, [group('frame', ['city']), extras(false)], { variants });
  const retiring = { body: { format: 1 as const, groups: [extras(true)] }, query: { dryRun: true } };
  const { warnings } = (await system.optionsClient.importCatalog(retiring)).body;
  expect(warnings).toMatchObject([{ code: 'VARIANT_BROKEN', variant: 'tourer' }]);
  await shop.changeGroups(extras(true));
  expect((await (await shop.shopper()).select('extras:rack')).body).toMatchObject({
    detail: 'Rack is no longer available.',
    conflict: { reasons: [{ kind: 'retired' }] },
  });
  expect((await shop.send('GET', '/v1/products/thing/form')).body.variants).toEqual([]);
});

test('a draft that loses an option to stock or a date says so, and proposes the repair', async () => {
  const extras = group('extras', [{ id: 'rack', requires: needs('frame:city') }, 'bell'], { max: 2 });
  const shop = await smallShop(system, [group('frame', ['city', 'cargo']), extras]);
  const shopper = await shop.shopper({ selections: ['extras:rack', 'extras:bell'] });
  await shop.setAvailability({
    'frame:city': { inStock: false },
    'extras:bell': { until: '2020-01-01T00:00:00Z' },
  });
  const broken = await shopper.read();
  expect(told(broken)).toEqual([
    expect.stringMatching(/^OPTION_UNAVAILABLE: Bell/),
    expect.stringMatching(/^OPTION_UNAVAILABLE: .*City is (out of stock|sold out)/),
  ]);
  expect(broken.body.proposal).toEqual({ selections: [], dropped: ['extras:rack', 'extras:bell'] });
  expect(outcome(await shopper.confirm())).toBe('409 SELECTION_CONFLICT');
  expect((await shopper.patch({ resolve: true })).body).toMatchObject({ consistent: true, changes: [] });
});
