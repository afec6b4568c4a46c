import type { Identity, Named } from '@configurator/shared-kernel';
import type { Values } from '../values/value.js';
import type { ValueDefinition } from '../values/value-definition.js';

export type AttributeIdentity = Identity<'attribute'>;
export type CategoryIdentity = Identity<'category'>;

export type Attribute = ValueDefinition<AttributeIdentity>;

export interface Category extends Named {
  readonly id: CategoryIdentity;
  readonly parent?: CategoryIdentity;
  /** Every product below must have these. */
  readonly required?: AttributeIdentity[];
  readonly optional?: AttributeIdentity[];
}

/** The part of a product that the taxonomy governs. */
export interface Classified {
  readonly category?: CategoryIdentity;
  readonly attributes?: Values;
}
