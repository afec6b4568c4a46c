import { expect, test } from '@jest/globals';
import { faultsIn } from '../product-edits/testing/faults.js';
import { link, unlink, viewOf } from './variant.js';

const products = [{ id: 'p', name: 'P', offers: [{ group: 'os' }, { group: 'extras' }] }];
const variant = { product: 'p', id: 'v', name: 'V', sku: 'V', selections: ['os:linux', 'extras:rdp'] };
const faults = (...variants: object[]) =>
  faultsIn({ products, variants: variants.map((fields) => ({ ...variant, ...fields })) });

test.each(['96385074', '036000291452', '4006381333931', '10614141000415'])(
  'the EAN %s is accepted, and refused with any one digit wrong',
  (ean) => {
    expect(faults({ ean })).toEqual([]);
    for (let at = 0; at < ean.length; at++) {
      const wrong = `${ean.slice(0, at)}${(Number(ean[at]) + 1) % 10}${ean.slice(at + 1)}`;
      expect(faults({ ean: wrong })).toEqual(['INVALID_VARIANT /variants/0/ean']);
    }
  },
);

test('selections are one configuration in whatever order', () => {
  expect(faults({}, { id: 'w', sku: 'W', selections: variant.selections.toReversed() })).toEqual([
    'DUPLICATED_VARIANT /variants/1/selections',
  ]);
});

test('selections must be valid, unless an export has marked them as broken', () => {
  expect(faults({ selections: ['os:mac'] })).toEqual(['INVALID_VARIANT /variants/0/selections']);
  expect(faults({ selections: ['os:mac'], broken: true })).toEqual([]);
  expect(faults({ selections: ['os:linux', 'os:linux'] })).toEqual([
    'DUPLICATED_ID /variants/0/selections/1',
  ]);
});

test('linking undoes unlinking', () => {
  const product = { id: 'p', attributes: { constructor: 'Acme', size: 1 } };
  const unlinked = unlink(variant, 'constructor', 'Other');
  expect(viewOf(unlinked, product).attributes).toEqual({ constructor: 'Other', size: 1 });
  expect(link(unlinked, 'constructor')).toStrictEqual(variant);
  expect(link(variant, 'constructor')).toBe(variant);
});
