import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Offer, PriceList, Product } from '@configurator/contracts';
import type { CatalogIndex } from './catalog-index.js';
import { fieldsOf, type RuleFields, ruleOf } from './rule-form.js';
import type { Entry } from './search.js';

/** The product itself, so a save keeps what no field shows. Only its rules differ, as they may be unfinished. */
export type ProductForm = Omit<Product, 'rules'> & { rules?: RuleFields[] };

export function formOf({ rules, ...rest }: Product): ProductForm {
  return { ...rest, rules: rules?.map(fieldsOf) };
}

export function productOf({ rules, ...rest }: ProductForm): Product {
  return { ...rest, rules: rules?.map(ruleOf) };
}

export function newPriceList(currency: string, like?: PriceList): PriceList {
  return { currency, base: 0, unpriced: 'unavailable', taxIncluded: like?.taxIncluded };
}

export function offeredOptions(offers: readonly Offer[], index: CatalogIndex): Entry[] {
  return offers.flatMap(({ group, options }) =>
    (options ?? index.group(group)?.options.map(({ id }) => id) ?? []).map((option) =>
      index.entry(optionReference(group, option)),
    ),
  );
}
