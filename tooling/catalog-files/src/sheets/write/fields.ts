// Whether a sheet holds each field of a catalog. A new field does not compile until it is entered here.
import type { Group, Offer, Option, PriceList, Product, Rule } from '@configurator/contracts';

const HELD = undefined;

/** What an export calls a field when it is lost, in whole or in part. */
export type Fate = string | typeof HELD;
type Fates<Part> = Record<keyof Part, Fate>;

const OFFERS = 'the order, bounds or exact lists of offers';
const WORDING = { id: HELD, name: HELD, description: HELD, translations: HELD };
const APPEARANCE = { image: HELD, metadata: HELD };

export const GROUP: Fates<Group> = { ...WORDING, ...APPEARANCE, min: HELD, max: HELD, options: HELD };

export const OPTION: Fates<Option> = {
  ...WORDING,
  ...APPEARANCE,
  requires: HELD,
  excludes: HELD,
  retired: HELD,
  properties: HELD,
  quantity: HELD,
  sku: HELD,
  availability: HELD,
  swatch: HELD,
  note: HELD,
};

export const RULE: Fates<Rule> = { id: HELD, message: HELD, translations: HELD, assert: HELD, table: HELD };

export const PRODUCT: Fates<Product> = {
  ...WORDING,
  ...APPEARANCE,
  offers: OFFERS,
  prices: 'the order of price lists',
  rules: HELD,
  inputs: "the descriptions and translations of inputs' values, or their exact names",
  parts: HELD,
  status: HELD,
  category: "products' categories",
  attributes: "products' attribute values",
  steps: 'steps',
  layers: 'layers of pictures',
  tests: "products' tests",
};

export const OFFER: Fates<Offer> = {
  group: HELD,
  options: OFFERS,
  default: OFFERS,
  min: OFFERS,
  max: OFFERS,
  when: HELD,
  defaultWhen: 'defaults that depend on other choices',
};

export const PRICE_LIST: Fates<PriceList> = {
  currency: HELD,
  base: HELD,
  options: 'prices of options that the catalog lacks',
  overrides: 'price overrides',
  surcharges: HELD,
  inputs: HELD,
  unpriced: HELD,
  taxIncluded: HELD,
  allowNegative: HELD,
};
