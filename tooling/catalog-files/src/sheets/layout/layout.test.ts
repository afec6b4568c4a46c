import { describe, expect, test } from '@jest/globals';
import type { FileError } from '../../parsing/faults.js';
import { faultsOf, outcomeOf, read, storedAs } from '../../testing/read.js';
import { workbook } from '../../testing/workbook.js';

const open = (text: string, settings = {}) => outcomeOf('a.csv', text, { product: 'p', ...settings });
const PRICED = 'Group,Option,Price (EUR)\nSeat,Tan,40\n,Black,50\n';
const PRICES = { 'seat:tan': 4000, 'seat:black': 5000 };

test.each([
  'Kategorie;Bezeichnung;Aufpreis in €',
  'Groupe;Option;Supplément (EUR)',
  'Groupe;Option;Prix TTC (EUR)',
  'Categoría;Opción;Precio EUR',
  'Section;Choice;EUR upcharge',
  'Type;Item;EUR',
  'Group;Option;Cost (EUR)',
  'Group;Option;Price\n;;EUR',
])('the header %j is read', async (header) => {
  expect((await open(`${header}\nSeat;Tan;40\n;Black;50`)).list).toMatchObject({
    currency: 'EUR',
    options: PRICES,
  });
});

test('a looser name gives way to a better one, and two alike are refused', async () => {
  const { list, said } = await open(
    'Group,Type,Option,Cost (USD),Price (EUR)\nSeat,x,Tan,9,40\n,y,Black,9,50',
  );
  expect(list?.options).toEqual(PRICES);
  expect(said).toMatch(/"Type" is not one.*\n.*"Cost \(USD\)" is not one/);
  expect(await faultsOf('a.csv', 'Group,Option,MSRP (EUR),Upcharge (EUR)\nG,A,1,2')).toMatch(
    /repeats column C.*--map/,
  );
});

test('a refusal carries the headers found and the one missing, once, and a mapping settles it', async () => {
  const sheet = 'Baugruppe,Option,Mehrkosten (EUR)\nSeat,Tan,40\n,Black,50';
  const asked = (map = {}) => read('a.csv', sheet, { map }).catch((error: FileError) => error.faults);
  expect(await asked()).toMatchObject([
    { question: { setting: 'map', subjects: ['Baugruppe', 'Option', 'Mehrkosten (EUR)'], missing: 'Group' } },
  ]);
  expect(await asked({ Baugruppe: 'Group' })).toMatchObject([
    { question: { subjects: ['Mehrkosten (EUR)'], missing: 'Price' } },
  ]);
  const { list, said } = await open(sheet, {
    map: { baugruppe: 'Group', 'Mehrkosten (EUR)': 'Price', Typo: 'SKU' },
  });
  expect(list).toMatchObject({ currency: 'EUR', options: PRICES });
  expect(said).toContain('No header or tab is called "Typo"');
});

test('a list with an unknown header is no table, though its rows name stored options', async () => {
  const stored = storedAs((await open(PRICED)).catalog);
  const sheet = 'Baugruppe,Option,Mehrkosten (EUR)\nSeat,Tan,40\n,Black,50';
  expect(await faultsOf('a.csv', sheet, stored)).toMatch(/"Baugruppe".*but no column "Group"/);
});

test.each([
  [',Total,90', 'total'],
  ['Summe,,90', 'total'],
  [',Total for all seats,90', 'total'],
  [',† Made to order only', 'note'],
  ['Alle Preise inkl. MwSt.', 'note'],
  ['\n,Ask your dealer first', 'note'],
  ['Thanks', 'note'],
  ['Note:,Ask your dealer', 'note'],
])('the row %j is skipped as a %s', async (row, kind) => {
  const { names, said } = await open(PRICED + row);
  expect(names).toEqual([['Tan', 'Black']]);
  expect(said).toContain(kind);
});

test('an option that only sounds like a total stays', async () => {
  expect((await open(`${PRICED},Total care,120`)).names).toEqual([['Tan', 'Black', 'Total care']]);
});

test.each<[string, RegExp]>([
  [`${PRICED}Bell,Brass,5\n\nSeat,Bell\nTan,Brass`, /cell A6: .*Expected a row "Allow: name"/],
  [`${PRICED}Bell,Brass,5\n\n,Tan,Black\nBrass,x,`, /cell B6: .*header of a table/],
  [`${PRICED}\nModel,Price (EUR)\nBike,499`, /Found the headers "Model", "Price \(EUR\)"/],
  ['Group,Option,Price (EUR),Note\nG,A,12,50', /"12,50" looks like one price/],
  ['Group,Option,Price,Supplier\nG,A,€2,000,\nG,B,€5,X', /"€2,000" looks like one price/],
  ['Group,Option,Price (EUR),Price (USD)\nG,A,1,250.00,\nG,B,1,2', /"1,250.00" looks like one price/],
  ['Group,Option,Price (EUR)\nG,A,on request', /not a price/],
])('%j is refused', async (text, message) => {
  expect(await faultsOf('a.csv', text)).toMatch(message);
});

describe('prices are never erased by what a sheet does not say', () => {
  test('a group goes on below a repeated header, or on another tab', async () => {
    const header = 'Group,Option,Price (EUR),Supplier';
    expect((await open(`${header}\nSeat,Tan,40,X\n${header}\nSeat,Black,50,X`)).list?.options).toEqual(
      PRICES,
    );
    const { catalog } = await open(PRICED);
    const tabs = workbook({
      A: [
        ['Group', 'Option', 'Price (EUR)'],
        ['Seat', 'Tan', 41],
      ],
      B: [
        ['Group', 'Option'],
        ['Seat', 'Black'],
      ],
    });
    expect((await outcomeOf('a.xlsx', tabs, { product: 'p', ...storedAs(catalog) })).list?.options).toEqual({
      ...PRICES,
      'seat:tan': 4100,
    });
  });

  test('words for free are 0, and a dash takes the option out of the offer', async () => {
    const { list, products, said } = await open(`${PRICED},Red,Serie\n,Blue,no charge\n,Gold,n/a`);
    expect(list?.options).toEqual({ ...PRICES, 'seat:red': 0, 'seat:blue': 0 });
    expect(products?.[0]?.offers).toEqual([{ group: 'seat', options: ['tan', 'black', 'red', 'blue'] }]);
    expect(said).toContain('does not offer "Gold"');
  });
});

test('each product of a column "Product" offers its own rows at its own prices', async () => {
  const { products } = await outcomeOf(
    'a.csv',
    'Product,Group,Option,Price (EUR)\nBike,Colour,Red,1\n,,Blue,2\nTrike,Colour,Red,3\n,,Gold,4',
  );
  expect(products).toMatchObject([
    {
      id: 'bike',
      offers: [{ options: ['red', 'blue'] }],
      prices: [{ options: { 'colour:red': 100, 'colour:blue': 200 } }],
    },
    {
      id: 'trike',
      offers: [{ options: ['red', 'gold'] }],
      prices: [{ options: { 'colour:red': 300, 'colour:gold': 400 } }],
    },
  ]);
});

test('"Required" is a group\'s minimum, unless it lists options', async () => {
  expect((await open('Group,Required,Multiple,Option\nG,ja,yes,A\n,,,B\nH,no,,C')).groups).toMatchObject([
    { min: 1, max: 2 },
    { min: 0, max: 1 },
  ]);
  expect((await open('Group,Option,Required\nG,A,\nH,B,A')).groups?.[1]?.options[0]?.requires).toEqual([
    { anyOf: ['g:a'] },
  ]);
});

test('a list in one cell is named', async () => {
  expect((await open('Group,Option\nSize,S | M | L')).said).toContain('Read as one option each: "S | M | L"');
  expect((await open('Group,Option\nTop,Red / Green / Blue\n,"Oak, oiled"')).said).toContain(
    'each: "Red / Green / Blue".',
  );
});

test('in a column of ticks, X is no', async () => {
  expect((await open('Group,Option,Offered\nG,A,✓\n,B,X')).products?.[0]?.offers).toEqual([
    { group: 'g', options: ['a'] },
  ]);
});

test('a file of headers alone says so', async () => {
  expect((await open('Group,Option,Price (EUR)\n')).said).toContain('no rows below them');
});
