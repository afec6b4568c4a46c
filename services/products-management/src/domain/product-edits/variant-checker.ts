import {
  type Fault,
  faultAt,
  type Path,
  type ProductIdentity,
  same,
  uniquenessKey,
} from '@configurator/shared-kernel';
import type { Violation } from '../configurator/answers.js';
import type { OptionProvider } from '../options/option-provider.js';
import type { ProductDefinition } from '../products/definition.js';
import { byProduct, checkDigitOf, type Variant } from '../products/variant.js';
import { valuesMismatches } from '../taxonomy/mismatches.js';
import type { Taxonomy } from '../taxonomy/taxonomy.js';
import { repeatFaults } from '../values/repeats.js';
import { idsIn } from '../values/value.js';
import { identityOf } from './entries.js';
import { invalidAmong } from './invalid-variants.js';
import type { PlannedPut } from './plan.js';

interface VariantSetting {
  readonly catalog: OptionProvider;
  readonly taxonomy: Taxonomy;
  /** The variants' products as the write leaves them. */
  readonly owners: ReadonlyMap<ProductIdentity, ProductDefinition>;
  /** Variants that the write leaves alone, among them all that share a product or a SKU with one that it puts. */
  readonly neighbours: readonly Variant[];
}

/** Equal for two variants that fix the same. A quantity that is not given is the option's least. */
function configurationOf(
  { product, selections, quantities = {}, inputs = {} }: Variant,
  catalog: OptionProvider,
): string {
  const units = selections.map((option) => {
    const least = catalog.option(option)?.definition.quantity?.min ?? 1;
    return `${option}×${quantities[option] ?? least}`;
  });
  const values = Object.entries(inputs).map(([id, value]) => `${id}=${idsIn(value).toSorted().join()}`);
  return [product, ...units.sort(), ...values.sort()].join('\0');
}

function eanFaults({ ean }: Variant): Fault[] {
  if (ean === undefined || ean.endsWith(String(checkDigitOf(ean)))) return [];
  const message = `The EAN ${ean} has a wrong digit: these digits end in ${checkDigitOf(ean)}.`;
  return [faultAt(['ean'], 'INVALID_VARIANT', message)];
}

/** Selections are checked when they are set, so a variant that the catalog broke later can still be edited. */
function needsValidating({ before, after, broken }: PlannedPut<Variant>, catalog: OptionProvider): boolean {
  if (!before || broken === true) return broken !== true;
  return (
    !same(before.quantities, after.quantities) ||
    configurationOf(before, catalog) !== configurationOf(after, catalog)
  );
}

function placeOf({ code, option, input }: Violation): Path {
  if (code === 'QUANTITY_INVALID' && option) return ['quantities', option];
  return input === undefined ? ['selections'] : ['inputs', input];
}

function selectionFaults({ id, selections }: Variant, violations: readonly Violation[] = []): Fault[] {
  const repeats = repeatFaults('selection', selections, (index) => ['selections', index]);
  const [first] = violations;
  if (!first) return repeats;
  const message = `The variant "${id}" is not a valid configuration. ${first.message}`;
  return [...repeats, faultAt(placeOf(first), 'INVALID_VARIANT', message, { violations })];
}

/** Gives each key to the first variant that asks for it, and tells the later ones who has it. */
function claims(
  keyOf: (variant: Variant) => string,
  holders: readonly Variant[],
): (variant: Variant) => string | undefined {
  const taken = new Map(holders.map((variant) => [keyOf(variant), identityOf('variant', variant)]));
  return (variant) => {
    const holder = taken.get(keyOf(variant));
    if (holder === undefined) taken.set(keyOf(variant), identityOf('variant', variant));
    return holder;
  };
}

function taken(
  code: 'DUPLICATED_SKU' | 'DUPLICATED_VARIANT',
  field: string,
  what: string,
  holder?: string,
): Fault[] {
  if (holder === undefined) return [];
  return [
    faultAt([field], code, `The variant "${holder}" has ${what} already.`, {
      usedBy: { variants: [holder] },
    }),
  ];
}

/** Checks each of the puts, in their order: of two with one SKU, the second is at fault. */
export function variantChecker(
  puts: readonly PlannedPut<Variant>[],
  setting: VariantSetting,
): (put: PlannedPut<Variant>) => Fault[] {
  const claimSku = claims(({ sku }) => uniquenessKey(sku), setting.neighbours);
  const claimConfiguration = claims(
    (variant) => configurationOf(variant, setting.catalog),
    setting.neighbours,
  );
  const reselected = byProduct(
    puts.filter((put) => needsValidating(put, setting.catalog)).map(({ after }) => after),
  );
  const judged = new Map<ProductIdentity, Map<Variant, Violation[]>>();
  const violationsOf = (variant: Variant): Violation[] | undefined => {
    const { product } = variant;
    const invalid =
      judged.get(product) ?? invalidAmong(reselected.get(product) ?? [], setting.owners, setting.catalog);
    judged.set(product, invalid);
    return invalid.get(variant);
  };
  return ({ after: variant }) => {
    const reference = variant.product;
    const product = setting.owners.get(reference);
    return [
      ...taken('DUPLICATED_SKU', 'sku', `the SKU "${variant.sku}"`, claimSku(variant)),
      ...eanFaults(variant),
      ...selectionFaults(variant, violationsOf(variant)),
      ...(product
        ? valuesMismatches(setting.taxonomy, product, 'overrides', variant.overrides).map(
            ({ fault }) => fault,
          )
        : [faultAt(['product'], 'UNKNOWN_REFERENCE', `There is no product "${reference}".`, { reference })]),
      ...taken('DUPLICATED_VARIANT', 'selections', 'these selections', claimConfiguration(variant)),
    ];
  };
}
