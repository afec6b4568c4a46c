// The ids in a request's address, which the router has checked.
import { identified, type ProductIdentity, refuseIfAny } from '@configurator/shared-kernel';
import { VariantIdentity } from '../../domain/products/variant.js';
import type { AttributeIdentity, CategoryIdentity } from '../../domain/taxonomy/definitions.js';

type Address<Field extends string> = Record<Field, string>;

export const productAt = ({ product }: Address<'product'>): ProductIdentity =>
  identified<ProductIdentity>(product);
export const categoryAt = ({ category }: Address<'category'>): CategoryIdentity =>
  identified<CategoryIdentity>(category);
export const attributeAt = ({ attribute }: Address<'attribute'>): AttributeIdentity =>
  identified<AttributeIdentity>(attribute);
export const variantAt = (address: Address<'product' | 'variant'>): VariantIdentity =>
  VariantIdentity.of(productAt(address), address.variant);

/** A body with the ids of its address, which it may leave out but not contradict. */
export function addressed<Body extends object, Ids extends Record<string, string>>(
  body: Body,
  ids: Ids,
): Body & Ids {
  const whole = { ...ids, ...body };
  refuseIfAny(
    Object.entries(ids)
      .filter(([field, id]) => whole[field] !== id)
      .map(([field, id]) => ({
        code: 'INVALID_REQUEST',
        message: `The ${field} in the body must be "${id}", as in the address; an id never changes.`,
        path: `/${field}`,
      })),
  );
  return whole;
}
