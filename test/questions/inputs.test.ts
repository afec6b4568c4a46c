import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';

const system = useSystem();
const ask = async (question, body) =>
  (
    await system.products.request('POST', `/v1/products/pen/${question}`, {
      body: { selections: [], ...body },
      token: system.tokens.checkout,
    })
  ).body;

beforeAll(() =>
  system.load({
    format: 1,
    products: [
      {
        id: 'pen',
        name: 'Pen',
        inputs: [
          { id: 'engraving', name: 'Engraving', kind: 'text', maxLength: 3 },
          { id: 'nib', name: 'Nib', kind: 'number', min: 0, max: 1, step: 0.1, unit: 'mm' },
        ],
        prices: [
          { currency: 'EUR', base: 1000, inputs: { engraving: { perUnit: 50 }, nib: { perUnit: 10 } } },
        ],
      },
    ],
  }),
);

test('an emoji and a CRLF are one character each, and a step of 0.1 takes 0.3', async () => {
  const inputs = { engraving: '👩‍👩‍👧\r\nA', nib: 0.3 };
  expect(await ask('validate', { inputs })).toMatchObject({ valid: true, price: { total: 1153 } });
  expect((await ask('evaluate', { inputs })).price).toMatchObject({ total: 1153, from: 1153 });
});

test('a fourth character and a value between two steps are both reported', async () => {
  expect((await ask('validate', { inputs: { engraving: '👩‍👩‍👧\r\nAB', nib: 0.35 } })).violations).toEqual([
    { code: 'INPUT_INVALID', input: 'engraving', message: 'Engraving takes at most 3 characters, not 4.' },
    { code: 'INPUT_INVALID', input: 'nib', message: 'Nib goes in steps of 0.1 mm from 0.' },
  ]);
});

test.each(['evaluate', 'complete'])(
  '%s refuses an unknown input and an unknown currency',
  async (question) => {
    expect(await ask(question, { inputs: { engravng: 'A' } })).toMatchObject({
      status: 422,
      code: 'UNEXPECTED_INPUT',
      input: 'engravng',
    });
    expect(await ask(question, { currency: 'USD' })).toMatchObject({ status: 422, code: 'UNKNOWN_CURRENCY' });
  },
);
