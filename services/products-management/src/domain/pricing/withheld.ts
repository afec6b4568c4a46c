import { timingOf } from '@configurator/shared-kernel';
import type { PriceList } from '../products/price-list.js';
import type { NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';

/** Why an option that is possible in principle cannot be sold at present. */
export type WithheldReason = 'outOfStock' | 'notYet' | 'noLonger' | 'unpriced';

/** Those that this list has no amount for, in the groups that any of the product's lists prices. */
export function unpricedOptions(
  { product, optionIndex }: ResolvedProduct,
  list: PriceList,
): NumberedOption[] {
  const isPriced = ({ identity }: NumberedOption, { options }: PriceList): boolean =>
    options?.[identity] !== undefined;
  return optionIndex.groups
    .filter(({ options }) => options.some((option) => product.prices?.some((each) => isPriced(option, each))))
    .flatMap(({ options }) => options.filter((option) => !option.option.retired && !isPriced(option, list)));
}

function shortageOf({ option }: NumberedOption, instant: number): WithheldReason | undefined {
  const { availability } = option.definition;
  if (!availability || option.retired) return undefined;
  if (!availability.inStock) return 'outOfStock';
  const timing = timingOf(availability, instant);
  return timing === 'within' ? undefined : timing;
}

/** A reason or none for each option, by its number. A retired option is out for good, and so not withheld. */
export function withheldReasons(
  resolved: ResolvedProduct,
  list: PriceList,
  instant: number,
): (WithheldReason | undefined)[] {
  const reasons = resolved.optionIndex.options.map((option) => shortageOf(option, instant));
  if (list.unpriced === 'unavailable')
    for (const { number } of unpricedOptions(resolved, list)) reasons[number] ??= 'unpriced';
  return reasons;
}
