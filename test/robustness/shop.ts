// A small catalog that uses every feature of the file format. Nothing names what is called "spare".
const translations = { de: { name: 'Übersetzt', description: 'Ein Text' } };
const named = (id, more = {}) => ({ id, name: id, ...more });

export const groups = [
  named('os', {
    min: 1,
    description: 'System',
    translations,
    options: [named('windows', { translations }), named('linux')],
  }),
  named('database', {
    options: [
      named('mysql', { requires: [{ anyOf: ['os:windows', 'os:linux'] }] }),
      named('mssql', { requires: [{ anyOf: ['os:windows'] }] }),
    ],
  }),
  named('extras', {
    max: 2,
    options: [
      named('backup'),
      named('rdp', { excludes: ['os:linux'] }),
      named('tape', { retired: true }),
      named('spare'),
    ],
  }),
  named('spare'),
];

export const rules = [
  {
    id: 'backed-up',
    message: 'A database needs backups.',
    translations: { de: { message: 'Nur mit Sicherung.' } },
    assert: { if: 'database:*', then: { any: ['extras:backup'] } },
  },
  {
    id: 'supported',
    table: {
      groups: ['os', 'database'],
      allow: [
        ['windows', '*'],
        ['linux', ['mysql', null]],
      ],
    },
  },
];

export const attributes = [
  named('colour', { kind: 'list', multiple: true, values: [named('red'), named('blue'), named('spare')] }),
  named('weight', { kind: 'number', min: 0, max: 50, step: 0.1, unit: 'kg' }),
  named('spare', { kind: 'text', minLength: 1, maxLength: 20 }),
];

export const categories = [
  named('hardware', { required: ['weight'] }),
  named('servers', { parent: 'hardware', optional: ['colour'] }),
  named('spare'),
];

export const server = named('server', {
  translations,
  category: 'servers',
  attributes: { weight: 12.5, colour: ['red'] },
  offers: [
    { group: 'os', default: ['linux'] },
    { group: 'database' },
    { group: 'extras', options: ['backup', 'rdp', 'tape'], min: 0, max: 2 },
  ],
  rules: [{ id: 'own', assert: { not: { all: ['extras:rdp', 'database:mysql'] } } }],
  inputs: [
    named('label', { kind: 'text', maxLength: 12 }),
    named('cable', { kind: 'number', min: 1, max: 5, step: 0.5, when: 'os:*' }),
    named('plug', { kind: 'list', values: [named('eu'), named('uk')] }),
  ],
  prices: [
    {
      currency: 'EUR',
      base: 4900,
      options: { 'os:windows': 1500, 'database:mssql': 9000, 'extras:backup': -500 },
      surcharges: [{ id: 'licence', when: { all: ['database:mssql', 'extras:rdp'] }, amount: 700 }],
      inputs: { label: { amount: 100, perUnit: 10 }, cable: { perUnit: 200 } },
    },
    { currency: 'USD', base: 5900 },
  ],
});

export const variant = named('basic', {
  product: 'server',
  sku: 'SRV-1',
  ean: '4006381333931',
  selections: ['os:linux'],
  overrides: { weight: 10 },
});

export const shop = {
  format: 1,
  groups,
  rules,
  attributes,
  categories,
  products: [server],
  variants: [variant],
};
