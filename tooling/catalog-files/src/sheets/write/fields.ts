// Where a sheet has each field of a catalog. A new field does not compile until it is entered here.
import type { Group, Offer, Option, PriceList, Product, Rule } from '@configurator/contracts';

/** The title of its column, or what an export calls it when it is lost, or both if it is held in part. */
export type Fate = { column: string; lost?: string } | { column?: string; lost: string };
type Fates<Part> = Record<keyof Part, Fate>;

const OFFERS = 'the order, bounds or exact lists of offers';
const TRANSLATIONS = { column: 'one for each text and language' };

export const GROUP = {
  id: { column: 'Group ID' },
  name: { column: 'Group' },
  description: { column: 'Group description' },
  translations: TRANSLATIONS,
  min: { column: 'Min' },
  max: { column: 'Max' },
  options: { column: 'Option ID' },
  image: { lost: 'images' },
  metadata: { lost: 'metadata' },
} satisfies Fates<Group>;

export const OPTION = {
  id: { column: 'Option ID' },
  name: { column: 'Option' },
  description: { column: 'Description' },
  translations: TRANSLATIONS,
  requires: { column: 'Requires' },
  excludes: { column: 'Excludes' },
  retired: { column: 'Retired' },
  properties: { lost: 'properties' },
  quantity: { lost: 'quantity' },
  sku: { lost: 'sku' },
  availability: { lost: 'availability' },
  image: { lost: 'image' },
  metadata: { lost: 'metadata' },
  swatch: { lost: 'swatch' },
  note: { lost: 'note' },
} satisfies Fates<Option>;

export const RULE = {
  id: { column: 'Rule' },
  message: { column: 'Message' },
  translations: TRANSLATIONS,
  assert: { column: 'Formula' },
  table: { column: 'one for each group, in a block of its own' },
} satisfies Fates<Rule>;

export const PRODUCT = {
  id: { column: 'Product ID' },
  name: { column: 'Product' },
  description: { column: 'Description' },
  translations: TRANSLATIONS,
  offers: { column: 'Offered', lost: OFFERS },
  prices: { column: 'Price', lost: 'the order of price lists' },
  rules: { lost: "products' own rules" },
  inputs: { lost: 'shopper inputs' },
  category: { lost: "products' categories" },
  attributes: { lost: "products' attribute values" },
  status: { lost: 'status' },
  image: { lost: 'image' },
  metadata: { lost: 'metadata' },
  steps: { lost: 'steps' },
  layers: { lost: 'layers' },
  parts: { lost: 'parts' },
  tests: { lost: 'tests' },
} satisfies Fates<Product>;

export const OFFER = {
  group: { column: 'Offered' },
  options: { column: 'Offered', lost: OFFERS },
  default: { column: 'Default', lost: OFFERS },
  min: { lost: OFFERS },
  max: { lost: OFFERS },
  when: { lost: 'when' },
  defaultWhen: { lost: 'defaultWhen' },
} satisfies Fates<Offer>;

export const PRICE_LIST = {
  currency: { column: 'Price' },
  base: { column: 'Base price' },
  options: { column: 'Price', lost: 'prices of options that the catalog lacks' },
  surcharges: { lost: 'surcharges' },
  inputs: { lost: 'prices of inputs' },
  overrides: { lost: 'overrides' },
  unpriced: { lost: 'unpriced' },
  taxIncluded: { lost: 'taxIncluded' },
  allowNegative: { lost: 'allowNegative' },
} satisfies Fates<PriceList>;
