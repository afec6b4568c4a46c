// A product as a shop lists it, whichever shop that is.
import type { Option } from '@configurator/contracts';
import type { Row } from '../cells/row.js';

export interface Period {
  readonly from?: string;
  readonly until?: string;
}

/** Something that is stocked. */
export interface Item {
  readonly row: Row;
  readonly sku?: string;
  readonly image?: string;
  /** Undefined if the file does not say. */
  readonly inStock?: boolean;
  readonly amount: number;
}

export interface ListedVariant extends Item {
  /** One for each axis. An empty one stands for any. */
  readonly values: readonly string[];
  readonly barcode?: string;
  readonly sale?: Period & { readonly amount: number };
}

/** What tells a product's variants apart, such as its size. */
export interface Axis {
  readonly name: string;
  /** In the shop's order, if it has one. */
  readonly values?: readonly string[];
  readonly preset?: string;
}

export interface Extra extends Item {
  readonly name: string;
  readonly isDefault?: boolean;
  readonly quantity?: Option['quantity'];
  readonly sale?: ListedVariant['sale'];
}

/** A group whose options combine freely with all others, as in a bundle. */
export interface Choice {
  readonly name: string;
  readonly isRequired: boolean;
  readonly isMultiple: boolean;
  readonly extras: readonly Extra[];
}

export interface Listing {
  readonly row: Row;
  /** What stays the same from one export to the next. */
  readonly key: string;
  readonly name: string;
  readonly description?: string;
  readonly image?: string;
  readonly isDraft?: boolean;
  readonly axes: readonly Axis[];
  /** A product without axes has one. */
  readonly variants: readonly ListedVariant[];
  readonly choices?: readonly Choice[];
  readonly discount?: Period & { readonly percent: number };
}
