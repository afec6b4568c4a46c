// What follows from a known configuration, beside its price.
import type { OptionGroupIdentity } from '@configurator/shared-kernel';
import Big from 'big.js';
import type { Variant } from '../products/variant.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { isSameValue } from '../values/typed-value.js';
import type { Layer, Part, Sold } from './answers.js';
import type { Wording } from './wording.js';

export function leadTimeOf(configuration: KnownConfiguration): number | undefined {
  if (!configuration.resolved.optionIndex.hasLeadTimes) return undefined;
  let longest: number | undefined;
  for (const { option } of configuration.options) {
    const days = option.definition.availability?.leadTimeDays;
    if (days !== undefined) longest = Math.max(longest ?? 0, days);
  }
  return longest;
}

/** Undefined for a product whose groups are always shown. */
export function hiddenIn(configuration: KnownConfiguration): OptionGroupIdentity[] | undefined {
  const { conditionalGroups } = configuration.resolved.optionIndex;
  if (conditionalGroups.length === 0) return undefined;
  return conditionalGroups.filter(({ when }) => !configuration.holds(when)).map(({ id }) => id);
}

export function layersOf(configuration: KnownConfiguration): Layer[] | undefined {
  return configuration.resolved.product.layers
    ?.filter(({ when }) => configuration.holds(when))
    .map(({ image, view }) => ({ image, view }));
}

/** The product's own lines, then the options with a SKU. Undefined if there is neither. */
export function partsOf(configuration: KnownConfiguration, wording: Wording): Part[] | undefined {
  const { parts } = configuration.resolved.product;
  if (!parts && !configuration.resolved.optionIndex.hasSkus) return undefined;
  const bySku = new Map<string, { name: string | undefined; units: Big }>();
  const add = (sku: string, name: string | undefined, units: Big): void => {
    const known = bySku.get(sku);
    bySku.set(sku, { name: known?.name ?? name, units: units.plus(known?.units ?? 0) });
  };
  for (const { sku, name, when, quantity } of parts ?? []) {
    const units = quantity ? configuration.number(quantity) : Big(1);
    if (units && configuration.holds(when)) add(sku, name, units);
  }
  for (const option of configuration.options) {
    const { sku } = option.option.definition;
    if (sku !== undefined) add(sku, wording.name(option.identity), Big(configuration.quantityOf(option)));
  }
  if (!parts && bySku.size === 0) return undefined;
  return [...bySku]
    .filter(([, { units }]) => !units.eq(0))
    .map(([sku, { name = sku, units }]) => ({ sku, name, quantity: units.toNumber() }));
}

/** How many inputs the variant fixes, or -1 if it differs. It has the configuration's options. */
function closeness(variant: Variant, configuration: KnownConfiguration): number {
  const { resolved, members, options } = configuration;
  const own = new KnownConfiguration(resolved, members.members, variant);
  if (options.some((option) => own.quantityOf(option) !== configuration.quantityOf(option))) return -1;
  const fixed = (resolved.product.inputs ?? []).filter((input) => own.valueFor(input) !== undefined);
  const isSame = fixed.every((input) =>
    isSameValue(input, own.valueFor(input), configuration.valueFor(input)),
  );
  return isSame ? fixed.length : -1;
}

/** The variant with these options and quantities, and no other value for an input. The one that fixes most wins. */
export function variantOf(configuration: KnownConfiguration): Pick<Sold, 'variant' | 'sku'> {
  if (configuration.resolved.variants.length === 0) return {};
  const [best] = configuration.resolved
    .variantsWith(configuration.members)
    .map((variant) => ({ variant, fixed: closeness(variant, configuration) }))
    .filter(({ fixed }) => fixed >= 0)
    .sort((one, other) => other.fixed - one.fixed);
  return best ? { variant: best.variant.id, sku: best.variant.sku } : {};
}
