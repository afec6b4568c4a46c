import { gzipSync } from 'node:zlib';
import fc from 'fast-check';

const words = [
  'constructor',
  'toString',
  'hasOwnProperty',
  'nowhere',
  'spare',
  'OS',
  'os',
  'extras',
  'weight',
  'hardware',
  'servers',
  'label',
  'linux',
  'tape',
];
const references = [
  'os:constructor',
  'constructor:valueOf',
  'os:linux',
  'os:windows',
  'extras:tape',
  'extras:spare',
  'database:mssql',
  'spare:*',
];
const texts = [
  '',
  ' ',
  '*',
  ':',
  'a:b:c',
  '__proto__',
  '$where',
  'a.b',
  'a>b',
  '\0',
  '\r\n',
  '\ud800',
  '😀',
  '%',
  'x'.repeat(6_000),
  'XXX',
];
const numbers = [0, 1, 2, -1, 0.1, 1e-7, 5e-324, 10_000, 1e12, -1e12, 2 ** 53, 1e308, -1e308];
const shapes = [
  null,
  true,
  [],
  [''],
  [null],
  [[]],
  {},
  { $gt: '' },
  { length: 1e9 },
  JSON.parse('{"__proto__": {"id": "x"}}'),
];

const anyValue = fc.constantFrom(...words, ...references, ...texts, ...numbers, ...shapes);

/** Wrong in meaning and mostly right in form, so that it gets past the schema. */
function lookalike(value) {
  if (typeof value === 'number') return fc.constantFrom(...numbers);
  if (typeof value === 'string') return fc.constantFrom(...(value.includes(':') ? references : words));
  if (Array.isArray(value))
    return fc.constantFrom([], [...value, ...value], value.toReversed(), value.slice(1));
  if (typeof value !== 'object' || value === null) return fc.constant(!value);
  const [first] = Object.values(value);
  return fc.constantFrom(...words, ...references, '__proto__').map((key) => ({ ...value, [key]: first }));
}

function placesIn(value, path = []) {
  const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [{ path, value }, ...parts.flatMap(([key, part]) => placesIn(part, [...path, key]))];
}

function replaced(whole, [key, ...rest], value) {
  if (key === undefined) return value;
  const part = replaced(whole[key], rest, value);
  return Array.isArray(whole) ? whole.with(Number(key), part) : { ...whole, [key]: part };
}

function spoiltValues(body) {
  const places = fc.constantFrom(...placesIn(body));
  const at = (valueFor) =>
    places.chain(({ path, value }) =>
      valueFor(value).map((other) => JSON.stringify(replaced(body, path, other))),
    );
  const nested = (open, close) => open.repeat(20_000) + '"os:*"' + close.repeat(20_000);
  const raw = fc.constantFrom(
    nested('[', ']'),
    nested('{"not":', '}'),
    nested('{"all":[', ']}'),
    '1e999',
    '-0',
  );
  return fc.oneof(
    { arbitrary: at(lookalike), weight: 8 },
    { arbitrary: at(() => anyValue), weight: 4 },
    { arbitrary: at(() => fc.constant(undefined)), weight: 2 },
    fc
      .tuple(
        at(() => fc.constant('RAW')),
        raw,
      )
      .map(([text, insert]) => text.replace('"RAW"', insert)),
  );
}

function spoiltBytes(text) {
  const gzip = { 'Content-Encoding': 'gzip' };
  return fc.oneof(
    fc.nat(text.length - 1).map((length) => ({ body: text.slice(0, length) })),
    fc.uint8Array().map((body) => ({ body })),
    fc.constantFrom({ body: text, headers: gzip }, { body: gzipSync(text).subarray(0, -5), headers: gzip }),
  );
}

const headers = fc
  .tuple(
    fc.constantFrom(
      'If-Match',
      'If-None-Match',
      'Idempotency-Key',
      'Catalog-Revision',
      'Accept-Language',
      'Content-Type',
      'Content-Encoding',
      'Authorization',
      'traceparent',
      'X-Request-Id',
    ),
    fc.constantFrom(
      '',
      '*',
      '"',
      '-1',
      '1e3',
      'constructor',
      '__proto__',
      'de;q=x,,*;q=',
      'Bearer a.b.c',
      'application/json; charset=x',
      'ÿ',
      'x'.repeat(3_000),
    ),
  )
  .map(([name, value]) => ({ headers: { [name]: value } }));

const inAddress = fc.oneof(
  fc.constantFrom(
    ...words,
    '0',
    '-1',
    '1.5',
    '9'.repeat(30),
    'true',
    'weight:1..',
    'weight:..x',
    'colour:constructor',
    'constructor:1..2',
  ),
  fc.constantFrom(
    ...texts.filter((text) => text !== '').map((text) => encodeURIComponent(text.toWellFormed())),
    '%',
    '%ff',
  ),
);

/** Ways to spoil one thing about a good request: each is what to send in place of a part of it. */
export function spoilings(endpoint, route, sample) {
  const queryNames = [...Object.keys(route.query?.shape ?? {}), 'unknown', 'limit[$gt]'];
  const pair = fc.tuple(fc.constantFrom(...queryNames), inAddress).map((parts) => parts.join('='));
  const names = [...endpoint.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  return fc.oneof(
    headers,
    fc.array(pair, { minLength: 1, maxLength: 2 }).map((pairs) => ({ query: `?${pairs.join('&')}` })),
    ...names.map((name) => inAddress.map((value) => ({ parameters: { [name]: value } }))),
    ...(route.body
      ? [
          spoiltBytes(JSON.stringify(sample.body)),
          { arbitrary: spoiltValues(sample.body).map((body) => ({ body })), weight: 10 },
        ]
      : []),
  );
}
