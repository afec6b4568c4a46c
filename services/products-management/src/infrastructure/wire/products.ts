// Between the wire's form of products, which is also the stored and the published one, and the domain's.
// Attributes, categories and variants go out as they are.
import type * as wire from '@configurator/contracts';
import {
  decodeExpression,
  decodeRule,
  decodeTerm,
  encodeExpression,
  encodeRule,
  encodeTerm,
} from '@configurator/contracts/convert';
import { identified } from '@configurator/shared-kernel';
import type { ProductDefinition } from '../../domain/products/definition.js';
import { Product } from '../../domain/products/product.js';
import type { Variant } from '../../domain/products/variant.js';
import type { Attribute, Category } from '../../domain/taxonomy/definitions.js';
import { converted, type KnownTo } from './converted.js';
import { decodeSurcharge, encodeSurcharge } from './surcharges.js';

export function decodeAttribute(attribute: wire.Attribute): Attribute {
  return identified<Attribute>(attribute satisfies KnownTo<Attribute, wire.Attribute>);
}

export function decodeCategory(category: wire.Category): Category {
  return identified<Category>(category satisfies KnownTo<Category, wire.Category>);
}

export function decodeVariant(variant: wire.Variant): Variant {
  return identified<Variant>(variant satisfies KnownTo<Variant, wire.Variant>);
}

export function decodeProduct(product: wire.Product): ProductDefinition {
  product satisfies KnownTo<ProductDefinition, wire.Product>;
  const when = decodeExpression;
  const decoded = converted(product, {
    rules: (rules) => rules.map(decodeRule),
    offers: (offers) =>
      offers.map((offer) =>
        converted(offer, { when, defaultWhen: (all) => all.map((one) => converted(one, { when })) }),
      ),
    inputs: (inputs) => inputs.map((input) => converted(input, { when })),
    prices: (lists) =>
      lists.map((list) =>
        converted(list, {
          overrides: (all) => all.map((one) => converted(one, { when })),
          surcharges: (all) => all.map(decodeSurcharge),
        }),
      ),
    parts: (parts) => parts.map((part) => converted(part, { when, quantity: decodeTerm })),
    layers: (layers) => layers.map((layer) => converted(layer, { when })),
  });
  return identified<ProductDefinition>(decoded);
}

export function restoreProduct(product: wire.Product): Product {
  return Product.restore(decodeProduct(product));
}

export function encodeProduct(product: ProductDefinition): wire.Product {
  const when = encodeExpression;
  return converted(product, {
    rules: (rules) => rules.map(encodeRule),
    offers: (offers) =>
      offers.map((offer) =>
        converted(offer, { when, defaultWhen: (all) => all.map((one) => converted(one, { when })) }),
      ),
    inputs: (inputs) => inputs.map((input) => converted(input, { when })),
    prices: (lists) =>
      lists.map((list) =>
        converted(list, {
          overrides: (all) => all.map((one) => converted(one, { when })),
          surcharges: (all) => all.map(encodeSurcharge),
        }),
      ),
    parts: (parts) => parts.map((part) => converted(part, { when, quantity: encodeTerm })),
    layers: (layers) => layers.map((layer) => converted(layer, { when })),
  });
}
