import type { CatalogFileInput } from '@configurator/contracts';
import { describe, expect, it } from '@jest/globals';
import { choices, configuratorOf } from './testing/configurators.js';

const [width, height] = [{ input: 'width' }, { input: 'height' }];
const size = (id: string) => ({
  id,
  name: id,
  kind: 'number',
  min: 0.1,
  max: 3,
  step: 0.1,
  required: id === 'width',
});

function shelf(list = {}, product = {}) {
  const file = {
    format: 1,
    groups: [
      {
        id: 'board',
        name: 'Boards',
        max: 2,
        options: [
          { id: 'oak', name: 'Oak', sku: 'OAK', quantity: { min: 2, max: 8 }, properties: { kg: 0.1 } },
          { id: 'glass', name: 'Glass', sku: 'PANE', properties: { kg: 0.1 } },
        ],
      },
      { id: 'rail', name: 'Rail', options: [{ id: 'light', name: 'Light rail', properties: { kg: 0.3 } }] },
    ],
    products: [
      {
        id: 'shelf',
        name: 'Shelf',
        offers: [{ group: 'board' }, { group: 'rail' }],
        inputs: [size('width'), size('height')],
        prices: [{ currency: 'EUR', base: 1005, options: { 'board:oak': 105, 'board:glass': -15 }, ...list }],
        ...product,
      },
    ],
    variants: [
      { product: 'shelf', id: 'low', name: 'Low', sku: 'LOW', selections: ['board:oak'] },
      {
        product: 'shelf',
        id: 'tall',
        name: 'Tall',
        sku: 'TALL',
        selections: ['board:oak'],
        quantities: { 'board:oak': 5 },
        inputs: { height: 2 },
      },
    ],
  };
  const configurator = configuratorOf(file as CatalogFileInput, 'search');
  return (selections: string[], oak?: number, inputs = {}) =>
    configurator.validate(
      choices(selections, {
        quantities: oak === undefined ? {} : { 'board:oak': oak },
        inputs: { width: 1.5, ...inputs },
      }),
    );
}

describe('a price', () => {
  const BOTH = ['board:oak', 'board:glass'];
  const surcharge = (form: object, inputs = {}) =>
    shelf({ surcharges: [{ id: 's', ...form }] })(BOTH, 3, inputs).price!.lines.find(({ id }) => id === 's')
      ?.amount;

  it('is for each unit, by the first override that holds and names the option', () => {
    const tier = (least: number, options: object) => ({
      id: `from${least}`,
      when: { compare: [{ count: 'board:oak' }, '>=', least] },
      options,
    });
    const validate = shelf({
      overrides: [tier(2, { 'board:glass': 0 }), tier(6, { 'board:oak': 80 }), tier(4, { 'board:oak': 90 })],
    });
    expect([undefined, 4, 6].map((oak) => validate(BOTH, oak).price!.lines.slice(1))).toMatchObject([
      [{ id: 'board:oak', quantity: 2, unitAmount: 105, amount: 210 }],
      [{ quantity: 4, amount: 360 }],
      [{ quantity: 6, amount: 480 }],
    ]);
  });

  it('rounds an amount per term once, and has no line while the term is missing', () => {
    const area = { amount: 10, per: { times: [width, height] } };
    expect([
      surcharge(area, { height: 0.7 }),
      surcharge({ ...area, amount: -10 }, { height: 0.7 }),
      surcharge(area),
    ]).toEqual([11, -11, undefined]);
  });

  it('rounds a percentage on each unit amount, and takes each line once', () => {
    expect(surcharge({ percent: 10 })).toBe(101 + 3 * 11 - 2);
    expect(surcharge({ percent: 10, of: ['board:oak', 'board:*'] })).toBe(3 * 11 - 2);
    expect(surcharge({ percent: 10, of: ['rail:*'] })).toBeUndefined();
  });

  it("takes a grid's cell by the first bounds that are not exceeded", () => {
    const grid = {
      by: [width, height],
      upTo: [
        [1.5, 3],
        [1, 2, 3],
      ],
      amounts: [
        [11, 12, 13],
        [21, 22, 23],
      ],
    };
    const sizes = [{ height: 1 }, { height: 1.1 }, { width: 1.6, height: 3 }, {}];
    expect(sizes.map((inputs) => surcharge({ grid }, inputs))).toEqual([11, 12, 23, undefined]);
  });
});

describe('validate', () => {
  const load = { compare: [{ sum: 'kg', of: ['board'] }, '<=', { property: 'kg', of: 'rail' }] };

  it('compares exactly, and a missing side fails', () => {
    const validate = shelf({}, { rules: [{ id: 'load', assert: load }] });
    expect(validate(['board:oak', 'board:glass', 'rail:light'], 2).valid).toBe(true);
    expect(validate(['board:oak', 'board:glass', 'rail:light'], 3).violations).toMatchObject([
      { code: 'RULE_VIOLATED', message: expect.stringContaining('total kg of Boards ≤ kg of Rail') },
    ]);
    expect(validate(['board:oak']).valid).toBe(false);
  });

  it('does not blame a rule for an input that is itself at fault', () => {
    const validate = shelf({}, { rules: [{ id: 'narrow', assert: { compare: [width, '<', 2] } }] });
    const codes = (value: unknown) =>
      validate([], undefined, { width: value }).violations.map(({ code }) => code);
    expect([2, 9, ''].map(codes)).toEqual([['RULE_VIOLATED'], ['INPUT_INVALID'], ['INPUT_MISSING']]);
  });

  it.each([1, 9, 2.5, -2])('refuses a quantity of %d', (oak) => {
    expect(shelf()(['board:oak'], oak).violations).toEqual([
      {
        code: 'QUANTITY_INVALID',
        option: 'board:oak',
        message: 'The quantity of Oak must be a whole number from 2 to 8.',
      },
    ]);
  });

  it('refuses a quantity for an option that is not chosen', () => {
    expect(shelf()([], 2).violations).toMatchObject([{ code: 'QUANTITY_INVALID', option: 'board:oak' }]);
  });

  it('lists parts with equal SKUs added up, and zeros left out', () => {
    const parts = [
      { sku: 'PIN', name: 'Pin', quantity: { times: [{ count: 'board:*' }, 4] } },
      { sku: 'PIN', quantity: 2 },
      { sku: 'EDGE', quantity: { add: [width, 0.1, 0.2] } },
      { sku: 'OAK' },
      { sku: 'CLIP', quantity: { count: 'board:glass' } },
      { sku: 'ROD', quantity: height },
      { sku: 'PLUG', when: 'rail:*' },
    ];
    expect(shelf({}, { parts })(['board:oak'], 3).parts).toEqual([
      { sku: 'PIN', name: 'Pin', quantity: 14 },
      { sku: 'EDGE', name: 'EDGE', quantity: 1.8 },
      { sku: 'OAK', name: 'Oak', quantity: 4 },
    ]);
  });

  it('finds the variant by its quantities and the inputs that it fixes', () => {
    const sku = (oak: number | undefined, height: number) => shelf()(['board:oak'], oak, { height }).sku;
    expect([sku(undefined, 1), sku(2, 2), sku(5, 2), sku(5, 1), sku(4, 2)]).toEqual([
      'LOW',
      'LOW',
      'TALL',
      undefined,
      undefined,
    ]);
  });
});
