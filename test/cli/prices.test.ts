import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { useCommand } from './command.js';

const system = useSystem();
const { run, write } = useCommand(system);

function shop(options: object, amounts = [100, 200]) {
  const grid = { by: [{ input: 'width' }], upTo: [[50, 100]], amounts };
  return {
    format: 1,
    groups: [
      {
        id: 'extras',
        name: 'Extras',
        options: [
          { id: 'rack', name: 'Rack' },
          { id: 'bell', name: 'Bell' },
        ],
      },
    ],
    products: [
      {
        id: 'city',
        name: 'City bike',
        offers: [{ group: 'extras' }],
        inputs: [{ id: 'width', name: 'Width', kind: 'number', min: 1, max: 100 }],
        prices: [{ currency: 'EUR', options, surcharges: [{ id: 'bars', grid }] }],
        tests: [{ id: 'rack', selections: ['extras:rack'], valid: true, total: 3_500 }],
      },
    ],
  };
}

test('a mistyped price fails the check, shows in a dry run and the history, and is undone', async () => {
  await system.load(shop({ 'extras:rack': 3_500, 'extras:bell': 900 }));
  const file = write('typo.json', shop({ 'extras:rack': 35 }, [100, 250]));
  const failure = 'The test "rack" expects a total of €35.00, but it is €0.35.';
  const warning = 'warning: Bell has no EUR price, so it is given away. Write 0 for what is free.';

  const check = await run(['check', file]);
  expect(check.code).toBe(1);
  expect(check.out).toContain(failure);
  expect(check.out).toContain(warning);

  expect((await run(['import', file, '--dry-run'])).out).toContain(
    [
      '  ~ product city (prices)',
      '  Prices of city:',
      '    EUR Rack (extras:rack): €35.00 -> €0.35',
      '    EUR Bell (extras:bell): €9.00 -> no price',
      '    EUR surcharge bars, up to 100: €2.00 -> €2.50',
      '',
      'Effect on products:',
      '  City bike (city): 3 -> 3 configurations',
      `    fails: ${failure}`,
      `    ${warning}`,
    ].join('\n'),
  );

  expect((await run(['import', file])).out).toContain('€35.00 -> €0.35');
  expect((await run(['history', '--product', 'city'])).out).toMatch(
    /^ +2 .* Import: Changed prices of product city\n +1 /,
  );
  expect((await run(['undo', '2'])).err).toContain('--products');
  expect((await run(['undo', '2', '--products'])).out).toContain('EUR extras:rack: €0.35 -> €35.00');
  expect((await run(['revert', '1', '--products', '--dry-run'])).out).toContain('No changes.');
});
