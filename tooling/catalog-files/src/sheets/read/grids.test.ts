import { describe, expect, test } from '@jest/globals';
import { catalogOf, faultsOf, outcomeOf, storedAs } from '../../testing/read.js';
import { GUIDE } from '../../testing/sheets.js';
import { workbook } from '../../testing/workbook.js';

const OPTIONS = 'Group,Option\nOS,Windows\n,Linux\nDatabase,MySQL\n,MS-SQL\n\n';
const FORBIDDEN = [['linux', ['ms-sql']]];
const grid = (title: string, [a, b, c, d]: string[], below = '') =>
  `${OPTIONS}${title}: fit\n,MySQL,MS-SQL\nWindows,${a},${b}\nLinux,${c},${d}\n${below}`;

test.each<[string, string, string?]>([
  ['Allow', '✔️ ✓ ✓ x'],
  ['Allow', '■ ■ ■ —'],
  ['Allow', '● ○ ○ -'],
  ['Allow', 'O Std A n/a'],
  ['Allow', 'x x x N'],
  ['Allow', '   x', '\nx = not available'],
  ['Allow', 'P P Q X', 'Legend\nP,Optional\nQ,Standard equipment\nX,Nicht lieferbar'],
  ['Allow', '1 1 1 2', '"Key: 1 = available, 2 = not offered"'],
  ['Forbid', '   ✗'],
])('%s with the marks %j', async (title, marks, ...legend) => {
  expect(
    (await catalogOf('a.csv', grid(title, marks.split(' '), ...legend))).rules?.[0]?.table?.forbid,
  ).toEqual(FORBIDDEN);
});

test.each<[string, string, string]>([
  ['Allow', 'S O O X', '"X"'],
  ['Allow', '● ● ● ○', '"○"'],
  ['Allow', '   ✗', 'an empty cell'],
  ['Allow', 'P P P -', '"P"'],
  ['Forbid', 'S S S ', '"S"'],
])('%s with the marks %j is refused, once', async (title, marks, subject) => {
  expect(await faultsOf('a.csv', grid(title, marks.split(' ')))).toMatch(
    new RegExp(`^[^\n]*What ${subject} means here[^\n]*--marks$`),
  );
});

test('a setting settles a mark', async () => {
  const { rules } = await catalogOf('a.csv', grid('Allow', ['S', 'O', 'O', 'X']), {
    marks: { X: 'unavailable' },
  });
  expect(rules?.[0]?.table?.forbid).toEqual(FORBIDDEN);
});

describe('a table without a title', () => {
  const book = (tab: string, ...above: string[][]) =>
    workbook({
      Options: OPTIONS.trim()
        .split('\n')
        .map((line) => line.split(',')),
      [tab]: [...above, ['OS', 'Database'], ['Linux', 'MS-SQL']],
    });
  const senseOf = async (...file: Parameters<typeof catalogOf>) =>
    Object.keys((await catalogOf(...file)).rules?.[0]?.table ?? {})[1];

  test.each([
    ['Nicht kompatibel', 'forbid'],
    ['NotAllowed', 'forbid'],
    ['Does not fit', 'forbid'],
    ['Incompatibilités', 'forbid'],
    ['Valid combinations', 'allow'],
  ])('on the tab %j is taken to %s', async (tab, sense) => {
    expect(await senseOf('a.xlsx', book(tab))).toBe(sense);
  });

  test('is refused where its sense is a guess, until a setting settles it', async () => {
    for (const file of [
      book('Sheet2'),
      book('Not excluded'),
      book('Compatibility', ['These are not possible']),
    ])
      expect(await faultsOf('a.xlsx', file)).toMatch(/not clear whether.*--tables/);
    expect(await senseOf('a.xlsx', book('Sheet2'), { tables: { sheet2: 'forbid' } })).toBe('forbid');
  });
});

describe('an order guide', () => {
  test('gives trims, rules, defaults and prices by trim', async () => {
    const { groups, rules, products, list, said } = await outcomeOf('a.csv', GUIDE, { product: 'car' });
    expect(groups?.map(({ id, min, max }) => [id, min, max])).toEqual([
      ['engine', 1, 1],
      ['comfort', 0, 2],
      ['trim', 1, 1],
    ]);
    expect(rules).toEqual([
      { id: 'trims-engine', table: { groups: ['engine', 'trim'], forbid: [['1-0', ['sport']]] } },
      {
        id: 'trims-comfort',
        assert: { all: [{ if: 'comfort:sunroof', then: { not: { any: ['trim:city'] } } }] },
      },
    ]);
    expect(products?.[0]?.offers[0]?.defaultWhen).toEqual([
      { when: 'trim:city', default: ['1-0'] },
      { when: 'trim:sport', default: ['2-0'] },
    ]);
    expect(list).toMatchObject({
      options: { 'trim:city': 1999000, 'trim:sport': 2499000, 'engine:2-0': 150000 },
      overrides: [{ when: 'trim:sport', options: { 'engine:2-0': 0, 'comfort:heated-seats': 15000 } }],
    });
    expect(said).toContain('exactly one option of "Engine", and any number of options of "Comfort"');
  });

  test('changes nothing when it is imported again', async () => {
    const catalog = await catalogOf('a.csv', GUIDE, { product: 'car' });
    expect(await catalogOf('a.csv', GUIDE, { product: 'car', ...storedAs(catalog) })).toEqual(catalog);
  });
});
