import { beforeAll, describe, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { asker } from './asking.js';

const system = useSystem();
const ask = asker(system, 'bike');
const suggest = (body = {}) => ask('evaluate', { suggest: true, ...body });
const named = (...names: string[]) => names.map((name) => ({ id: name.toLowerCase(), name }));
const de = (name: string, more = {}) => ({ translations: { de: { name, ...more } } });

beforeAll(() =>
  system.load({
    format: 1,
    groups: [
      {
        id: 'frame',
        name: 'Frame',
        min: 1,
        image: '/frames.png',
        options: [
          { id: 'city', name: 'City', swatch: '#1f6f5c', note: 'Light', ...de('Stadt', { note: 'Leicht' }) },
          {
            id: 'cargo',
            name: 'Cargo',
            properties: { kg: 31.5 },
            metadata: { erp: [7] },
            sku: 'F-2',
            ...de('Last'),
          },
          { id: 'tandem', name: 'Tandem', retired: true, requires: [{ anyOf: ['brakes:disc'] }] },
        ],
      },
      {
        id: 'brakes',
        name: 'Brakes',
        min: 1,
        options: [{ id: 'rim', name: 'Rim', excludes: ['frame:cargo'], ...de('Felge') }, ...named('Disc')],
      },
      { id: 'saddle', name: 'Saddle', min: 1, options: named('Gel', 'Leather') },
      { id: 'lid', name: 'Lid', min: 1, options: named('Canvas', 'Wood') },
      {
        id: 'extras',
        name: 'Extras',
        max: 4,
        options: [
          ...named('Insurance', 'Kit'),
          { id: 'service', name: 'Service', excludes: ['extras:kit'] },
          { id: 'lease', name: 'Lease', requires: [{ anyOf: ['extras:insurance'] }] },
        ],
      },
      { id: 'bell', name: 'Bell', options: named('Yes', 'No') },
      {
        id: 'basket',
        name: 'Basket',
        options: [{ id: 'yes', name: 'Yes', requires: [{ anyOf: ['bell:yes'] }] }, ...named('No')],
      },
    ],
    products: [
      {
        id: 'bike',
        name: 'Bike',
        image: 'https://shop.example/bike.png',
        offers: [
          { group: 'frame', default: ['city'] },
          { group: 'brakes', default: ['rim'] },
          { group: 'saddle', defaultWhen: [{ when: 'frame:cargo', default: ['leather'] }] },
          { group: 'lid', when: 'frame:cargo', default: ['wood'] },
          { group: 'extras', default: ['insurance'] },
          { group: 'bell' },
          { group: 'basket' },
        ],
        inputs: [{ id: 'engraving', name: 'Engraving', kind: 'text', maxLength: 5 }],
        steps: [{ id: 'ride', name: 'Ride', groups: ['frame', 'brakes'], ...de('Fahrt') }],
        layers: [
          { image: '/wheels.svg' },
          { image: '/city.svg', when: 'frame:city' },
          { image: '/box.svg', view: 'top', when: 'frame:cargo' },
        ],
        prices: [
          {
            currency: 'EUR',
            base: 50_000,
            taxIncluded: true,
            options: {
              'frame:cargo': 30_000,
              'brakes:disc': 8000,
              'saddle:leather': 4000,
              'lid:wood': 500,
              'extras:insurance': 2000,
              'extras:service': 1000,
              'extras:kit': -3000,
              'bell:yes': 700,
            },
            inputs: { engraving: { perUnit: 100 } },
          },
        ],
      },
      {
        id: 'rope',
        name: 'Rope',
        inputs: [
          {
            id: 'length',
            name: 'Length',
            kind: 'number',
            min: 2,
            max: 9.5,
            step: 0.5,
            unit: 'm',
            required: true,
            ...de('Länge'),
          },
          { id: 'tag', name: 'Tag', kind: 'text', maxLength: 9, default: 'Mine' },
        ],
        prices: [{ currency: 'EUR', base: 500, inputs: { length: { perUnit: 1000 }, tag: { amount: 30 } } }],
      },
    ],
  }),
);

describe('a suggestion', () => {
  test('is a whole product, and says what the shopper still has to decide', async () => {
    const { suggestion, open, options, price } = await suggest();
    expect(suggestion).toMatchObject({
      selections: ['frame:city', 'brakes:rim', 'saddle:gel', 'extras:insurance'],
      hidden: ['lid'],
      price: { total: 52_000, taxIncluded: true },
    });
    expect([open, price.total]).toEqual([['saddle'], 50_000]);
    expect(options['brakes:rim']).toMatchObject({ state: 'available', suggested: true, totalDelta: 0 });
  });

  test('lets a default give way, and brings the defaults of the new choice', async () => {
    expect((await suggest()).options['frame:cargo']).toMatchObject({
      state: 'available',
      totalDelta: 42_500,
    });
    const { suggestion, open, hidden } = await suggest({ selections: ['frame:cargo'] });
    expect(suggestion.selections).toEqual([
      'frame:cargo',
      'brakes:disc',
      'saddle:leather',
      'lid:wood',
      'extras:insurance',
    ]);
    expect([suggestion.price.total, open, hidden]).toEqual([52_000 + 42_500, [], []]);
  });

  test('has labels that the total follows, also beside a discount that a click rules out', async () => {
    const before = await suggest();
    expect(before.options['extras:service']).toMatchObject({ priceDelta: 4000, totalDelta: 1000 });
    for (const [option, { state, totalDelta }] of Object.entries(before.options)) {
      if (state !== 'available') continue;
      const after = await suggest({ selections: [option] });
      expect([option, after.suggestion.price.total - before.suggestion.price.total]).toEqual([
        option,
        totalDelta,
      ]);
    }
  });

  test('is not there unless it is asked for', async () => {
    const plain = await ask('evaluate', {});
    expect([plain.suggestion, plain.open]).toEqual([undefined, undefined]);
    expect(plain.options['brakes:rim']).toEqual({ state: 'available', enabled: true, priceDelta: 0 });
  });
});

describe('a refusal', () => {
  const declined = ['extras:insurance'];

  test('keeps a default out, and blocks what needs it', async () => {
    const { suggestion, options } = await suggest({ declined });
    expect(suggestion.price.total).toBe(50_000);
    expect(options['extras:insurance']).toMatchObject({
      state: 'available',
      declined: true,
      totalDelta: 2000,
    });
    expect(await ask('explain', { declined, option: 'extras:lease' })).toMatchObject({
      state: 'blocked',
      message: 'Lease needs Insurance. You declined Insurance.',
      declined,
    });
  });

  test('holds in every question, until a repair ends it', async () => {
    expect((await ask('complete', { declined })).selections).not.toContain('extras:insurance');
    const [all, rest] = [await ask('count', {}), await ask('count', { declined })];
    expect(Number(all.count)).toBe(3 * Number(rest.count));
    expect(await ask('complete', { declined, selections: ['extras:lease'] })).toMatchObject({
      code: 'SELECTION_CONFLICT',
    });
    expect(await ask('repair', { declined, selections: ['extras:lease'] })).toMatchObject({
      selections: ['extras:lease'],
      declined: [],
      undeclined: declined,
    });
  });
});

describe('inputs', () => {
  const rope = asker(system, 'rope');

  test('a required one that is blank counts at its cheapest, and a default until it is blanked', async () => {
    const { price, suggestion } = await rope('evaluate', { suggest: true });
    expect(price).toMatchObject({ total: 500, from: 2500 });
    expect(suggestion).toMatchObject({
      inputs: { length: 2, tag: 'Mine' },
      assumed: ['length'],
      price: { total: 2530 },
    });
    expect(suggestion.inputStates.length).toMatchObject({
      price: { perUnit: 1000 },
      violation: { code: 'INPUT_MISSING' },
    });
    const filled = (await rope('evaluate', { suggest: true, inputs: { length: 3, tag: '' } })).suggestion;
    expect([filled.inputs, filled.assumed, filled.price.total]).toEqual([{ length: 3 }, undefined, 3500]);
    expect(await rope('complete', { prefer: 'cheapest' })).toMatchObject({
      inputs: { length: 2 },
      price: { total: 2500 },
    });
  });

  test.each([
    ['  Ada ', 300],
    ['A\u200bda\ufeff', 300],
    ['\u200b\u3164 ', 0],
    ['👩‍👩‍👧‍👦e\u0301🇩🇪', 300],
    ['🐍\u200d🐍', 200],
    ['A\0', 'Engraving cannot contain control characters.'],
    ['A\u202eda', 'Engraving cannot contain control characters.'],
    [Array(1666).fill('🐍').join('\u200d'), 'Engraving takes at most 5 characters, not 1666.'],
    [`e${'\u0301'.repeat(999)}`, 'Engraving takes at most 5 characters, not 100.'],
  ])('text %# is judged and priced as a person sees it', async (engraving, outcome) => {
    const selections = ['frame:city', 'brakes:rim', 'saddle:gel'];
    const { price, violations } = await ask('validate', { selections, inputs: { engraving } });
    expect(violations[0]?.message ?? price.total - 50_000).toBe(outcome);
  });

  test("numbers are written in the shopper's locale", async () => {
    const { violations } = await rope('validate', { inputs: { length: 10 } }, { language: 'de-DE' });
    expect(violations).toMatchObject([{ message: 'Länge muss zwischen 2 und 9,5 m liegen.' }]);
  });
});

describe('wording', () => {
  test('a name that is not unique comes with its group, in price lines too', async () => {
    const { message } = await ask('explain', { selections: ['bell:no'], option: 'basket:yes' });
    expect(message).toBe('Basket: Yes needs Bell: Yes, and you chose Bell: No.');
    const { price } = await ask('evaluate', { selections: ['bell:yes', 'brakes:disc'] });
    expect(price.lines.map(({ name }) => name)).toEqual(['Bike', 'Disc', 'Bell: Yes']);
  });

  test('a retired option is explained as retired, whatever it needs', async () => {
    const retired = { message: 'Tandem is no longer available.', reasons: [{ kind: 'retired' }] };
    expect(await ask('explain', { selections: ['brakes:rim'], option: 'frame:tandem' })).toMatchObject(
      retired,
    );
    expect((await ask('evaluate', { selections: ['brakes:rim', 'frame:tandem'] })).conflict).toMatchObject(
      retired,
    );
  });

  test('a hidden group says when it applies', async () => {
    const { violations } = await ask('validate', {
      selections: ['frame:city', 'brakes:rim', 'saddle:gel', 'lid:wood'],
    });
    expect(violations).toEqual([
      { code: 'UNEXPECTED_OPTION', group: 'lid', message: 'Lid applies only with Cargo.' },
    ]);
  });

  test.each([
    ['de-CH', 'Felge passt nicht zu Last, und Sie haben Last gewählt.'],
    ['fr', 'Rim n’est pas compatible avec Cargo, et vous avez choisi Cargo.'],
    ['it, es;q=0.5', 'Rim no es compatible con Cargo, y usted ha elegido Cargo.'],
  ])('follows Accept-Language: %s', async (language, message) => {
    expect(
      await ask('explain', { selections: ['frame:cargo'], option: 'brakes:rim' }, { language }),
    ).toMatchObject({ message });
  });
});

describe('what the shopper sees', () => {
  test('the form carries pictures, notes, properties, steps and layers, and no SKU or rule', async () => {
    const { product, groups, steps, layers } = await ask('form', undefined, { language: 'de' });
    expect([product.image, groups[0].image]).toEqual(['https://shop.example/bike.png', '/frames.png']);
    expect(groups[0].options.slice(0, 2)).toEqual([
      { id: 'city', name: 'Stadt', note: 'Leicht', swatch: '#1f6f5c' },
      { id: 'cargo', name: 'Last', properties: { kg: 31.5 }, metadata: { erp: [7] } },
    ]);
    expect(steps).toEqual([{ id: 'ride', name: 'Fahrt', groups: ['frame', 'brakes'], inputs: [] }]);
    expect(layers).toEqual([
      { image: '/wheels.svg' },
      { image: '/city.svg' },
      { image: '/box.svg', view: 'top' },
    ]);
  });

  test('an evaluation lists the layers that hold', async () => {
    const images = ({ layers }) => layers.map(({ image }) => image);
    expect(images(await ask('evaluate', {}))).toEqual(['/wheels.svg']);
    expect(images(await suggest())).toEqual(['/wheels.svg', '/city.svg']);
    expect(images(await suggest({ selections: ['frame:cargo'] }))).toEqual(['/wheels.svg', '/box.svg']);
  });

  test('groups narrows the options, and nothing else', async () => {
    const selections = ['frame:cargo'];
    const { options: all, ...whole } = await suggest({ selections });
    const { options, implied, ...narrowed } = await suggest({ selections, groups: ['saddle'] });
    expect(options).toEqual({ 'saddle:gel': all['saddle:gel'], 'saddle:leather': all['saddle:leather'] });
    expect([implied, narrowed]).toEqual([['brakes:disc'], whole]);
    expect((await suggest({ groups: [] })).options).toEqual({});
    expect(await suggest({ groups: ['sadle'] })).toMatchObject({
      status: 422,
      code: 'UNKNOWN_REFERENCE',
      group: 'sadle',
    });
  });
});
