import { attributes, categories, groups, rules, server, shop, variant } from './shop.js';

const inputs = { label: 'Rack 4', cable: 1.5, plug: 'eu' };
const chosen = { selections: ['os:windows', 'database:mssql'] };
const priced = { ...chosen, currency: 'EUR', inputs };
const links = { requires: [{ anyOf: ['database:mysql', 'extras:backup'] }], excludes: ['extras:rdp'] };
const option = { id: 'fresh', name: 'Fresh', description: 'New', retired: false, ...links };
const availability = {
  inStock: false,
  leadTimeDays: 3,
  from: '2020-01-01T00:00:00Z',
  until: '2100-01-01T00:00:00Z',
};

export const draft = { product: 'server', selections: ['os:windows', 'extras:rdp'], currency: 'EUR', inputs };

export const parameters = {
  group: 'extras',
  option: 'spare',
  rule: 'supported',
  revision: '1',
  product: 'server',
  variant: 'basic',
  attribute: 'colour',
  value: 'spare',
  category: 'servers',
};

/** Requests that succeed, by route, to make bad ones from. A route without an entry needs only `parameters`. */
export const samples = {
  options: {
    createGroup: { body: { ...groups[0], id: 'fresh', max: 2, options: [option] } },
    updateGroup: {
      body: { name: 'More', description: null, translations: { fr: { name: 'Plus' } }, min: 0, max: 3 },
    },
    deleteGroup: { parameters: { group: 'spare' } },
    addOption: { body: option },
    updateOption: { body: { name: 'Renamed', description: 'Text', retired: true } },
    putRequirements: { body: links },
    putAvailability: { body: availability },
    setAvailability: { body: { 'extras:spare': availability, 'os:linux': { inStock: true } } },
    putRule: { body: rules[1] },
    importCatalog: { body: { format: 1, groups, rules } },
  },
  products: {
    evaluate: { body: priced },
    validate: { body: priced },
    explain: { body: { ...chosen, option: 'os:linux' } },
    repair: { body: { ...chosen, option: 'os:linux' } },
    complete: { body: { ...priced, prefer: 'cheapest' } },
    count: { body: chosen },
    select: { body: { option: 'os:linux', resolve: true } },
    unselect: { body: { option: 'extras:rdp', resolve: false } },
    verify: { body: { product: 'server', currency: 'EUR' } },
    confirm: { body: { expectedTotal: 6860 } },
    createConfiguration: { body: { ...draft, defaults: true } },
    updateConfiguration: { body: { ...priced, inputs: { ...inputs, plug: null } } },
    putProduct: { body: server },
    copyProduct: { body: { id: 'copy', name: 'Copy' } },
    putVariant: { body: variant },
    unlinkAttribute: { body: { value: ['blue'] } },
    putAttribute: { parameters: { attribute: 'weight' }, body: attributes[1] },
    deleteAttribute: { parameters: { attribute: 'spare' } },
    putCategory: { body: categories[1] },
    deleteCategory: { parameters: { category: 'spare' } },
    importProducts: { body: { ...shop, groups: undefined, rules: undefined } },
  },
};
