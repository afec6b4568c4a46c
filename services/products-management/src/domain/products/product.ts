import {
  type Named,
  type OptionGroupIdentity,
  type OptionIdentity,
  type ProductIdentity,
  refuseIfAny,
} from '@configurator/shared-kernel';
import type { Classified } from '../taxonomy/definitions.js';
import { type Removal, valuesWithout } from '../taxonomy/value-removal.js';
import { consistencyFaults } from './consistency.js';
import type { ProductDefinition } from './definition.js';
import { referencesOf } from './references.js';

/** What lists and the taxonomy need of a product, whose rules may run to megabytes. */
export type ProductCard = Pick<ProductDefinition, 'id' | keyof Named | keyof Classified | 'status' | 'image'>;

/** What a product names, and so what the options service will not delete. */
interface Usage {
  readonly groups: OptionGroupIdentity[];
  readonly options: OptionIdentity[];
  /** Those that its terms read, if any. */
  readonly properties?: { readonly group: OptionGroupIdentity; readonly property: string }[];
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- The constructor copies every field of the definition, so each is declared once. */
export interface Product extends ProductDefinition {}

/**
 * Something that a shop sells. It is immutable, and never contradicts itself. Whether it fits the catalog and
 * the taxonomy, which change without it, is checked by each write.
 */
export class Product {
  readonly #definition: ProductDefinition;
  #usage: Usage | undefined;

  private constructor(definition: ProductDefinition) {
    this.#definition = { ...definition };
    Object.assign(this, definition);
  }

  /** Refuses a definition that contradicts itself, with all its faults. */
  static create(definition: ProductDefinition): Product {
    refuseIfAny(consistencyFaults(definition).map((fault) => ({ ...fault, product: definition.id })));
    return new Product(definition);
  }

  /** Unchecked: what is stored must open after a check has become stricter, and a review tries what may be wrong. */
  static restore(definition: ProductDefinition): Product {
    return new Product(definition);
  }

  /** Every group, option and property that it names, once. Kept, as reading large tables takes time. */
  get usage(): Usage {
    if (this.#usage) return this.#usage;
    const references = referencesOf(this);
    const groups = new Set(references.map(({ group }) => group));
    const options = new Set(references.flatMap(({ option }) => option ?? []));
    const read = new Map(
      references.flatMap(({ group, property }) =>
        property ? [[`${group} ${property}`, { group, property }]] : [],
      ),
    );
    const properties = read.size > 0 && { properties: [...read.values()] };
    return (this.#usage = { groups: [...groups], options: [...options], ...properties });
  }

  /** As it is once a value has left an attribute's list. */
  withoutValue(removal: Removal): Product {
    const { attributes, ...rest } = this.#definition;
    const kept = valuesWithout(attributes, removal);
    return new Product(kept ? { ...rest, attributes: kept } : rest);
  }

  /** Uses it as a template. A new name also replaces the translated ones, which would still be the template's. */
  copyAs(id: ProductIdentity, name?: string): Product {
    if (name === undefined) return Product.create({ ...this.#definition, id });
    const { translations = {}, ...rest } = this.#definition;
    const kept = Object.entries(translations).flatMap(([language, { description }]) =>
      description === undefined ? [] : [[language, { description }] as const],
    );
    return Product.create({
      ...rest,
      id,
      name,
      ...(kept.length > 0 && { translations: Object.fromEntries(kept) }),
    });
  }
}
