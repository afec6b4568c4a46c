import { decodeExpression } from '../../contracts/src/catalog/convert.js';
import { expect, test } from '@jest/globals';
import { comparisonHolds } from './index.js';

const selected = {
  cpu: [{ option: 'cpu:fast', properties: { watts: 0.1, socket: 'AM5' }, quantity: 1 }],
  cooler: [{ option: 'cooler:big', properties: { sockets: ['AM4', 'AM5'] }, quantity: 1 }],
  disk: [
    { option: 'disk:ssd', properties: { watts: 0.1 }, quantity: 2 },
    { option: 'disk:tray', properties: undefined, quantity: 3 },
  ],
};
const facts = { selectedIn: (group) => selected[group] ?? [], input: (id) => ({ width: 1.1 })[id] };
const holds = (...compare) => comparisonHolds(decodeExpression({ compare }).comparison, facts);
const socket = { property: 'socket', of: 'cpu' };

test.each([
  [{ add: [0.1, 0.2] }, 0.3],
  [{ sum: 'watts', of: ['cpu', 'disk', 'gpu'] }, 0.3],
  [{ times: [{ input: 'width' }, { input: 'width' }] }, 1.21],
  [{ count: 'disk:*' }, 5],
  [{ count: 'disk:tray' }, 3],
  [{ count: 'gpu:*' }, 0],
  [{ min: [2, -1, 3] }, -1],
  [{ max: [2, -1, 3] }, 3],
  [{ ceil: 1.01 }, 2],
  [{ ceil: -1.99 }, -1],
  [socket, 'AM5'],
])('%j is exactly %j', (term, value) => {
  expect([holds(term, '=', value), holds(term, '!=', value)]).toEqual([true, false]);
});

test('each operator orders numbers', () => {
  const holding = (left) => ['<', '<=', '=', '!=', '>=', '>'].filter((operator) => holds(left, operator, 2));
  expect([1, 2, 3].map(holding)).toEqual([
    ['<', '<=', '!='],
    ['<=', '=', '>='],
    ['!=', '>=', '>'],
  ]);
});

test('a text is looked for in a list', () => {
  const sockets = { property: 'sockets', of: 'cooler' };
  expect([holds(socket, 'in', sockets), holds('AM', 'in', sockets)]).toEqual([true, false]);
});

test.each([
  { input: 'blank' },
  { property: 'watts', of: 'gpu' },
  { property: 'constructor', of: 'cpu' },
  { max: [1, { ceil: { input: 'blank' } }] },
])('no comparison holds of the missing %j', (term) => {
  expect(['<', '<=', '=', '!=', '>=', '>'].filter((operator) => holds(term, operator, 1))).toEqual([]);
});
