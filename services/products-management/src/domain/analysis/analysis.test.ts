import { catalogFileSchema } from '@configurator/contracts';
import { describe, expect, test } from '@jest/globals';
import { OfflineCatalog } from '../../offline.js';

type Edit = (parts) => unknown;

const NOW = Date.parse('2027-01-01T00:00:00Z');
const option = (name: string, fields: object = {}) => ({ id: name.toLowerCase(), name, ...fields });
const needs = (...anyOf: string[]) => [{ anyOf }];

/** A bike with nothing wrong, and the parts of it that a test edits. */
function shop(edit: Edit = () => undefined, instant = NOW) {
  const [steel, carbon] = [
    option('Steel', { properties: { kg: 3 } }),
    option('Carbon', { properties: { kg: 1 } }),
  ];
  const [lock, chain] = [option('Lock'), option('Chain')];
  const frame = { id: 'frame', name: 'Frame', min: 1, options: [steel, carbon] };
  const extras = { id: 'extras', name: 'Extras', max: 2, options: [lock, chain] };
  const amounts = { 'frame:steel': 0, 'frame:carbon': 500, 'extras:lock': 30, 'extras:chain': 40 };
  const euros = { currency: 'EUR', base: 1_000, options: amounts };
  const bike = {
    id: 'bike',
    name: 'Bike',
    offers: [{ group: 'frame' }, { group: 'extras' }],
    prices: [euros],
  };
  const file = { format: 1, groups: [frame, extras], rules: [], products: [bike], variants: [] };
  edit({ steel, carbon, lock, chain, frame, extras, euros, bike, file });
  return new OfflineCatalog(catalogFileSchema.parse(file), instant);
}

const told = (warnings: { code: string; message: string }[] = []) =>
  warnings.map(({ code, message }) => `${code} ${message}`);
const lockedCarbon = { id: 'theft', assert: { if: 'frame:carbon', then: 'extras:lock' } };
const width = { id: 'width', name: 'Width', kind: 'number', min: 0, max: 10, step: 1 };
const gridBy = (term: object, last: number) => ({ by: [term], upTo: [[last]], amounts: [1] });
const kg = { property: 'kg', of: 'frame' };

test.each<[Edit, ...string[]]>([
  [() => undefined],
  [
    ({ extras }) => extras.options.push(option('Bell')),
    'OPTION_UNPRICED Bell has no EUR price, so it is given away. Write 0 for what is free.',
  ],
  [({ extras }) => extras.options.push(option('Bell', { retired: true }))],
  [
    ({ extras, euros }) => (
      extras.options.push(option('Bell')),
      (euros.surcharges = [{ id: 's', when: 'extras:bell', percent: 1 }])
    ),
  ],
  [
    ({ bike, euros }) =>
      bike.prices.push({
        currency: 'CHF',
        unpriced: 'unavailable',
        options: Object.fromEntries(Object.entries(euros.options).slice(0, 3)),
      }),
    'OPTION_UNPRICED Chain has no CHF price, so it is not sold in CHF. Write 0 for what is free.',
  ],
  [
    ({ euros }) =>
      (euros.surcharges = [3, 2].map((band) => ({
        id: `b${band}`,
        when: { compare: [kg, '=', band] },
        grid: gridBy(kg, 3),
      }))),
    'OPTION_UNPRICED No EUR grid is for the "kg" of Carbon, so none is charged.',
  ],
  [
    ({ euros }) => (euros.surcharges = [{ id: 'freight', grid: gridBy(kg, 2) }]),
    'OPTION_UNPRICED The EUR grid "freight" ends at 2, but the options now reach 3. Past its end nothing is charged.',
  ],
  [
    ({ euros }) => Object.assign(euros.options, { 'extras:lock': -600, 'extras:chain': -450 }),
    'TOTAL_CAN_BE_NEGATIVE Discounts can bring the total down to -€0.50, and an order below zero is refused.',
  ],
  [
    ({ euros, lock }) => (
      Object.assign(euros.options, { 'extras:lock': -600, 'extras:chain': -450 }),
      (lock.excludes = ['extras:chain'])
    ),
  ],
  [({ euros }) => ((euros.options['extras:lock'] = -2_000), (euros.allowNegative = true))],
  [
    ({ euros }) => (euros.surcharges = [{ id: 'sale', amount: -1_100, from: '2027-03-01T12:00:00Z' }]),
    'TOTAL_CAN_BE_NEGATIVE From March 1, 2027, discounts can bring the total down to -€1.00, and an order below zero is refused.',
  ],
  [
    ({ bike, euros }) => ((bike.inputs = [width]), (euros.inputs = { width: { perUnit: -110 } })),
    'TOTAL_CAN_BE_NEGATIVE Discounts can bring the total down to -€1.00, and an order below zero is refused.',
  ],
  [
    ({ file, bike }) => (file.rules.push(lockedCarbon), bike.offers.pop()),
    'RULE_NOT_APPLIED The rule "theft" does not apply, as Bike does not offer the group "extras".',
  ],
  [
    ({ steel, carbon }) => (steel.requires = carbon.requires = needs('extras:lock')),
    'OPTIONAL_BUT_FORCED Lock is a paid extra that looks optional, but every order must have it. Steel needs Lock. Carbon needs Lock. Frame needs a choice.',
  ],
  [
    ({ steel, carbon, euros }) => (
      (steel.requires = carbon.requires = needs('extras:lock')),
      (euros.options['extras:lock'] = 0)
    ),
  ],
  [
    ({ steel, carbon }) => (
      (steel.requires = needs('extras:lock')),
      (carbon.requires = needs('extras:chain'))
    ),
    'OPTIONAL_BUT_FORCED Extras looks optional, but every order must have one of its paid options. Steel needs Lock. Carbon needs Chain. Frame needs a choice.',
  ],
  [
    ({ bike, steel }) => ((bike.offers[0].default = ['steel']), (steel.retired = true)),
    'DEFAULT_IMPOSSIBLE Steel is a default, but nobody can choose it. Steel is no longer available.',
  ],
  [
    ({ bike, steel }) => (
      (bike.offers[0].default = ['steel']),
      (bike.offers[1].default = ['lock']),
      (steel.excludes = ['extras:lock'])
    ),
    'DEFAULT_IMPOSSIBLE The defaults Steel and Lock do not go together. Steel does not go with Lock.',
  ],
  [
    ({ bike, steel }) => (
      (bike.offers[1].defaultWhen = [{ when: 'frame:steel', default: ['lock'] }]),
      (steel.excludes = ['extras:lock'])
    ),
    'DEFAULT_IMPOSSIBLE The default for Steel is Lock, which does not go with it. Steel does not go with Lock.',
  ],
  [
    ({ bike }) => (
      (bike.inputs = [{ ...width, default: 9 }]),
      (bike.rules = [{ id: 'r', assert: { compare: [{ input: 'width' }, '<', 5] } }])
    ),
    'DEFAULT_IMPOSSIBLE The default of Width is 9, which the rules never allow.',
  ],
  [
    ({ file }) => (
      file.rules.push(lockedCarbon),
      file.variants.push({
        product: 'bike',
        id: 'race',
        name: 'Race',
        sku: 'R1',
        selections: ['frame:carbon'],
      })
    ),
    'VARIANT_BROKEN The variant Race (R1) cannot be ordered. With Carbon, you need Lock.',
  ],
  [
    ({ file, lock }) => (
      (lock.properties = { kg: 1 }),
      file.rules.push({ id: 'r', assert: { compare: [{ sum: 'kg', of: ['frame', 'extras'] }, '<', 9] } })
    ),
    'PROPERTY_MISSING Chain has no "kg", so a sum of it counts 0.',
  ],
])('warnings %#', async (...[edit, ...warnings]) => {
  expect(told((await shop(edit).analyse('bike')).warnings)).toEqual(warnings);
});

test('many options that share a warning are told in one', async () => {
  const bells = Array.from({ length: 30 }, (_, index) => option(`Bell${index}`));
  const { warnings } = await shop(({ extras }) => extras.options.push(...bells)).analyse('bike');
  expect(warnings).toMatchObject([
    {
      group: 'extras',
      options: bells.map(({ id }) => `extras:${id}`),
      message: expect.stringContaining('23 others have no EUR price'),
    },
  ]);
});

test('stock and dates count, and are told apart from what is dead in principle', async () => {
  const seasonal = ({ lock, file }) => (
    (lock.availability = { from: '2027-03-01T00:00:00Z' }),
    file.rules.push(lockedCarbon)
  );
  expect(await shop(seasonal).analyse('bike')).toMatchObject({
    count: '2',
    dead: ['frame:carbon', 'extras:lock'],
    withheld: ['frame:carbon', 'extras:lock'],
    why: { 'frame:carbon': [{ kind: 'rule' }, { kind: 'notYet' }], 'extras:lock': [{ kind: 'notYet' }] },
  });
  expect(await shop(seasonal, Date.parse('2027-03-01T00:00:00Z')).analyse('bike')).toMatchObject({
    count: '6',
    dead: [],
  });
});

test('options that are dead alike share a reason, and others get their own', async () => {
  const { why } = await shop(({ frame, file }) => {
    frame.options.push(
      ...[9, 9, 0].map((weight, index) => option(`F${index}`, { properties: { kg: weight } })),
    );
    file.rules.push(
      { id: 'heavy', assert: { compare: [kg, '<', 5] } },
      { id: 'light', assert: { compare: [kg, '>', 0] } },
    );
  }).analyse('bike');
  expect(Object.values(why).map((reasons) => reasons.flatMap(({ rule }) => rule ?? []))).toEqual([
    ['heavy'],
    ['heavy'],
    ['light'],
  ]);
});

describe('a change', () => {
  const tests = [
    { id: 'light', selections: ['frame:carbon'], valid: true, total: 1_500 },
    { id: 'bare', selections: [], valid: false },
    { id: 'stale', selections: ['frame:steel'], valid: true, total: 1 },
  ];
  const flawed = (parts) => ((parts.bike.tests = tests), parts.extras.options.push(option('Bell')));
  const impact = (edit, both = flawed) =>
    shop((parts) => (both(parts), edit(parts))).impactSince(shop(both), 'bike');

  test('is blamed only for what it brings', async () => {
    const { warnings, failedTests } = await impact(
      ({ extras, euros }) => (extras.options.push(option('Horn')), (euros.options['frame:carbon'] = 50)),
    );
    expect(warnings).toMatchObject([{ code: 'OPTION_UNPRICED', product: 'bike', option: 'extras:horn' }]);
    expect(failedTests).toEqual([
      {
        test: 'light',
        message: 'The test "light" expects a total of €15.00, but it is €10.50.',
        expected: { valid: true, total: 1_500 },
        actual: { valid: true, total: 1_050 },
      },
    ]);
  });

  test("that takes a group's last prices says so", async () => {
    const { warnings } = await impact(
      ({ euros }) => (euros.options = { 'frame:steel': 0, 'frame:carbon': 500 }),
    );
    expect(warnings?.map(({ option }) => option)).toEqual(['extras:lock', 'extras:chain']);
  });

  test('kills what needs an option that is no longer offered, and not that option', async () => {
    const { dying, why } = await impact(
      ({ bike, carbon }) => ((carbon.requires = needs('extras:lock')), (bike.offers[1].options = ['chain'])),
    );
    expect(dying).toEqual(['frame:carbon']);
    expect(why).toEqual({ 'frame:carbon': [expect.stringContaining('Lock')] });
  });

  test('that puts a draft on sale shows all that is wrong with it', async () => {
    const activated = await impact(
      ({ bike }) => (bike.status = 'active'),
      (parts) => ((parts.bike.status = 'draft'), flawed(parts)),
    );
    expect(activated).toMatchObject({
      warnings: [{ option: 'extras:bell' }],
      failedTests: [{ test: 'stale' }],
    });
  });
});
