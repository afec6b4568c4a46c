import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { FileError } from './parsing/faults.js';
import { template } from './template.js';
import { read } from './testing/read.js';
import { AWNING, GUIDE } from './testing/sheets.js';
import { MAGENTO, SHOPIFY, WOOCOMMERCE } from './testing/shop-exports.js';

const UVL = `namespace A
features
\t"A b" {abstract true, constraints [B | C]}
\t\tmandatory
\t\t\tB {description 'x'} // note
\t\t\t\t[2..*]
\t\t\t\t\tE
\t\t\t\t\tF
\t\toptional
\t\t\tC
constraints
\t!(B & C) => E <=> "A b"
`;

const SPLINTERS = [
  ...'"\',;:|&!*#-=()[]{}<>/\\.\t\n\r \0',
  '',
  '=>',
  ' or ',
  'not ',
  'null',
  '1e999',
  '__proto__',
  'constructor',
  'é',
  '€',
  '\ud83d',
  'Allow: a',
  'Group,Option',
  '/*',
  '&a ',
  '*a',
  '<<: ',
];
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.constantFrom(...SPLINTERS)), {
  minLength: 1,
  maxLength: 4,
});

function edited(text: string, changes: [number, number, string][]) {
  return changes.reduce((now, [at, cut, splinter]) => {
    const start = at % now.length;
    return now.slice(0, start) + splinter + now.slice(start + cut);
  }, text);
}

/** Each damaged file is read, or refused in words that name it. Both must happen, or the damage tests nothing. */
async function survives(
  name: string,
  numRuns: number,
  damage: (changes: [number, number, string][]) => string | Buffer,
) {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      try {
        await read(name, damage(changes), { currency: 'EUR' });
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        outcomes.add('refused');
        for (const problem of error.faults) {
          expect(problem.file).toBe(name);
          expect(problem.message).not.toMatch(/Cannot read prop|is not a function|\[object |NaN/);
        }
      }
    }),
    { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) },
  );
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

test.each(['json', 'yaml', 'csv'] as const)('damaged %s', async (format) => {
  const text = Buffer.from(await template(format)).toString();
  await survives(`a.${format}`, format === 'yaml' ? 200 : 400, (changes) => edited(text, changes));
});

test.each(Object.entries({ AWNING, GUIDE, SHOPIFY, WOOCOMMERCE, MAGENTO }))('damaged %s', (_, text) =>
  survives('a.csv', 200, (changes) => edited(text, changes)),
);

test('damaged uvl', () => survives('a.uvl', 1500, (changes) => edited(UVL, changes)));

test('damaged xlsx', async () => {
  const parts = Object.entries(unzipSync(await template('xlsx')));
  await survives('a.xlsx', 100, (changes) => {
    const victim = (changes[0]?.[0] ?? 0) % parts.length;
    const damaged = parts.map(([name, bytes], at) => [
      name,
      at === victim ? strToU8(edited(strFromU8(bytes), changes)) : bytes,
    ]);
    return Buffer.from(zipSync(Object.fromEntries(damaged), { level: 0 }));
  });
});
