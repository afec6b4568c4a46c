import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { catalogOf, faultsOf, read } from '../testing/read.js';

const CLEAN = `Group,Option,Price (EUR),Requires,Excludes
Größe,Café crème,1234.50,,
Größe,Naïve,0.99,,
Extras,Lid,-5.00,Café crème or Naïve,
Extras,Straw,,,Naïve
`;

const EXPECTED = {
  format: 1,
  groups: [
    {
      id: 'grosse',
      name: 'Größe',
      min: 0,
      max: 1,
      options: [
        { id: 'cafe-creme', name: 'Café crème' },
        { id: 'naive', name: 'Naïve' },
      ],
    },
    {
      id: 'extras',
      name: 'Extras',
      min: 0,
      max: 1,
      options: [
        { id: 'lid', name: 'Lid', requires: [{ anyOf: ['grosse:cafe-creme', 'grosse:naive'] }] },
        { id: 'straw', name: 'Straw', excludes: ['grosse:naive'] },
      ],
    },
  ],

  products: [
    {
      id: 'cup',
      name: 'cup',
      offers: [{ group: 'grosse' }, { group: 'extras' }],
      prices: [
        {
          currency: 'EUR',
          base: 0,
          options: { 'grosse:cafe-creme': 123450, 'grosse:naive': 99, 'extras:lid': -500 },
        },
      ],
    },
  ],
};

const semicolons = CLEAN.replaceAll(',', ';');

describe('a sheet as people save it gives the same catalog', () => {
  test.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16, big-endian and unmarked', iconv.encode(CLEAN, 'utf-16be')],
    ['Windows-1252 with a euro sign', iconv.encode(CLEAN.replace('(EUR)', '€'), 'windows-1252')],
    ['semicolons', semicolons],
    ['a separator hint', `sep=;\n${semicolons}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['decimal commas', semicolons.replaceAll('.', ',').replace('1234', '1.234')],
    [
      'currency signs',
      CLEAN.replace(' (EUR)', '').replace('1234.50', '"€1,234.50"').replace('-5.00', '−5 EUR'),
    ],
    ['an accountant’s negative', CLEAN.replace('-5.00', '(5.00)')],
    ['other headers', CLEAN.replace(/.*/, ' GROUP ,option_name,price  eur,REQUIRES:,\u00a0excludes')],
    ['full-width forms', CLEAN.replace('(EUR)', '（EUR）').replace('0.99', '０．９９')],
    ['a title', `Price list, spring\nValid from March,,,,\n\n${CLEAN}`],
    ['empty rows', CLEAN.replaceAll('\n', '\n,,,,\n\n')],
    ['an empty first column', CLEAN.replace(/^(?=.)/gm, ',')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['a repeated header', CLEAN.replace('Extras', `${CLEAN.split('\n')[0]}\nExtras`)],
    ['groups named once', CLEAN.replace('Größe,Naïve', ',Naïve').replace('Extras,Straw', ',Straw')],
    ['groups on rows of their own', CLEAN.replace(/^(Größe|Extras)(,Café|,Lid)/gm, '$1\n$2')],
    [
      'references by id, and in other case',
      CLEAN.replace('Café crème or Naïve', 'grosse:cafe-creme | NAI\u0308VE'),
    ],
  ])('%s', async (_, content) => {
    expect(await catalogOf('cup.csv', content)).toEqual(EXPECTED);
  });
});

test('ids that look like other things stay text', async () => {
  const { groups } = await catalogOf(
    'a.csv',
    'Group,ID,Name\nG,007,A\nG,1e3,B\nG,no,C\nG,null,D\nG,constructor,E\nG,="08",F',
  );
  expect(groups?.[0]?.options.map(({ id }) => id)).toEqual(['007', '1e3', 'no', 'null', 'constructor', '08']);
});

test('names in any script get ids of their own, whatever the order of the rows', async () => {
  const names = ['红色', '蓝色', 'Красный 2', 'Синий 2', 'C', 'C++', 'C#', '27" screen'];
  const idsOf = async (list: string[]) =>
    new Map(
      (
        await catalogOf('a.csv', `Group,Option\n${list.map((name) => `颜色,${name}`).join('\n')}`)
      ).groups?.[0]?.options.map(({ id, name }) => [name, id]),
    );
  const ids = await idsOf(names);
  expect([...ids.keys()]).toEqual(names);
  expect(await idsOf(names.toReversed())).toEqual(ids);
});

describe('prices', () => {
  const sheet = (title: string, ...cells: string[]) =>
    `Group;Option;${title}\n${cells.map((cell, at) => `G;o${at};${cell}`).join('\n')}`;

  test.each<[string, string[], string, number[]]>([
    ['Price', ['$1,234.5', '2,000'], 'USD', [123450, 200000]],
    ['Price (EUR)', ['1.234', '0,5'], 'EUR', [123400, 50]],
    ['Price in CHF', ["1'234.05", '15.–'], 'CHF', [123405, 1500]],
    ['Price (CAD)', ['$ 19.99', '+1\u202f000,00 $'], 'CAD', [1999, 100000]],
    ['Price JPY', ['¥1,500', '20'], 'JPY', [1500, 20]],
    ['Price (KWD)', ['0.125', '1.500'], 'KWD', [125, 1500]],
    ['Price (IQD)', ['250'], 'IQD', [250000]],
    ['Price (ALL)', ['250'], 'ALL', [25000]],
    ['Price (INR)', ['₹1,23,456.00'], 'INR', [12345600]],
  ])('%s %j', async (title, cells, currency, amounts) => {
    const list = (await catalogOf('a.csv', sheet(title, ...cells))).products?.[0]?.prices?.[0];
    expect([list?.currency, Object.values(list?.options ?? {})]).toEqual([currency, amounts]);
  });

  test.each<[string, string[], RegExp]>([
    ['Price (EUR)', ['5', '1.234'], /a.csv:3, cell C3: "1.234" may be thousands or a fraction.*--decimal/],
    ['Price (EUR)', ['1.234', '0.50'], /thousands or a fraction/],
    ['Price (EUR)', ['0.125'], /more than the 2 decimals/],
    ['Price', ['5'], /cell C1: The currency .* not clear/],
    ['Price', ['5 kr'], /not clear/],
    ['Price', ['5 €', '$5'], /cell C3: This is in \$, but its column is in EUR/],
    ['Price (EUR)', ['10%'], /not a price/],
    ['Price (EUR)', ['1e3'], /not a price/],
    ['Price (EUR)', ['10-20'], /not a price/],
    ['Price (EUR)', ['1.2.2024'], /not a price/],
    ['Price (cents)', ['500'], /not one that is read/],
  ])('%s %j is refused', async (title, cells, message) => {
    expect(await faultsOf('a.csv', sheet(title, ...cells))).toMatch(message);
  });

  test('settings settle what the sheet leaves open', async () => {
    const { products } = await catalogOf('a.csv', sheet('Price', '1.234'), {
      currency: 'EUR',
      decimal: ',',
      product: 'p',
    });
    expect(products).toMatchObject([{ id: 'p', prices: [{ options: { 'g:o0': 123400 } }] }]);
  });
});

describe('requirements', () => {
  const sheet = (cell: string) =>
    `Group;Option;Requires\nFrame;Black;\n;Black and white;\n;Red, matt;\nSeat;Black;\n;Tan;\nBell;Brass;"${cell}"`;

  test.each<[string, string[][]]>([
    ['Black and white and Tan', [['frame:black-and-white'], ['seat:tan']]],
    ['Red, matt / Frame: Black; Tan', [['frame:red-matt', 'frame:black'], ['seat:tan']]],
    ['Tan or Black', [['seat:tan', 'seat:black']]],
    ['Tan,\nRed, matt', [['seat:tan'], ['frame:red-matt']]],
  ])('%j', async (cell, expected) => {
    const { groups } = await catalogOf('a.csv', sheet(cell));
    expect(groups?.[2]?.options[0]?.requires).toEqual(expected.map((anyOf) => ({ anyOf })));
  });

  test.each<[string, RegExp]>([
    ['Black', /cell C7: "Black" can mean frame:black or seat:black/],
    ['Green', /no option "Green"/],
    ['Tan, seat:black', /cannot both be chosen/],
    ['Tan or seat:black and frame:black', /two ways/],
  ])('%j is refused', async (cell, message) => {
    expect(await faultsOf('a.csv', sheet(cell))).toMatch(message);
  });
});

test.each<[string, string | Buffer, RegExp]>([
  [
    'another code page',
    iconv.encode('Group,Option\nЦвет,Красный', 'windows-1251'),
    /a.csv:2:1: .*--encoding/,
  ],
  [
    'a comma without quotes',
    'Group,Option\nG,Red, matt',
    /cell C2: "matt" stands in a column without a name/,
  ],
  [
    'one broken byte',
    Buffer.concat([Buffer.from(CLEAN), Buffer.of(0xff)]),
    /a.csv:6:1: This is not valid UTF-8/,
  ],
  ['a quote left open', 'Group,Option\nG,A\nG,"B\nG,C', /a.csv:3: A quote/],
  ['no header', 'Colour,Red\nColour,Blue', /Found the headers "Colour", "Red", but no column "Group".*--map/],
  ['a misspelt column', 'Group,Option,Requiers\nG,A,B', /cell C1: The column "Requiers"/],
  ['a column twice', 'Group,Option,Requires,requires\nG,A,,', /cell D1: This column repeats column C/],
  ['an option twice', 'Group,Option\nG,A b\nG,a-B', /cell B3: The option "g:a-b" is in B2 already/],
  ['bounds that disagree', 'Group,Max,Option\nG,2,A\nG,3,B', /cell B3: A row above says "2"/],
  [
    'a name that is too long',
    `Group,Option,Description\nG,A,"two\nlines"\nG,${'x'.repeat(501)},`,
    /a.csv:4, cell B3: Too big/,
  ],
])('%s is refused with its place', async (_, content, message) => {
  expect(await faultsOf('a.csv', content)).toMatch(message);
});

test('what was assumed or ignored is said', async () => {
  const { warnings } = await read(
    'a.csv',
    iconv.encode('Group,Option,Supplier,# Note\nG,Grün,X,Y', 'windows-1252'),
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('Windows-1252, which gives "Grün"'),
    expect.stringContaining('"Supplier"'),
  ]);
});

describe('compatibility tables', () => {
  const OPTIONS = 'Group,Option\nOS,Windows\n,Linux\nDatabase,MySQL\n,MS-SQL\n\n';
  const tableOf = async (text: string) => (await catalogOf('a.csv', OPTIONS + text)).rules?.[0]?.table;

  test('as rows', async () => {
    expect(await tableOf('Allow: fit\nOS,Database\nWindows,*\nlinux,MySQL or none')).toEqual({
      groups: ['os', 'database'],
      allow: [
        ['windows', '*'],
        ['linux', ['mysql', null]],
      ],
    });
  });

  test.each([
    'Allow: fit\n,MySQL,MS-SQL\nWindows,x,x\nLinux,yes,',
    'Forbid: fit\nOS \\ Database,MySQL,MS-SQL\nWindows,,-\nLinux,no,X',
    'Allow: fit\nOS,MS-SQL\nWindows,x\nLinux,',
  ])('as a grid, which leaves an empty group alone: %j', async (grid) => {
    expect(await tableOf(grid)).toEqual({ groups: ['os', 'database'], forbid: [['linux', ['ms-sql']]] });
  });

  test('an empty cell in a row is not guessed at', async () => {
    expect(await faultsOf('a.csv', `${OPTIONS}Allow: fit\nOS,Database\nLinux,`)).toMatch(
      /cell B9: This cell is empty/,
    );
  });
});
