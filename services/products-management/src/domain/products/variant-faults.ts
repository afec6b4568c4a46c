import type { Product, Variant, Violation } from '@configurator/contracts';
import { type Fault, uniquenessKey } from '@configurator/shared-kernel';
import { faultsAt, finding, type Finding, repeatFindings } from '../product-edits/finding.js';
import type { Edit } from '../product-edits/plan.js';
import { identityOf } from '../product-edits/things.js';
import type { OptionProvider } from '../options/option-provider.js';
import { variantBreaches } from '../taxonomy/breaches.js';
import type { Taxonomy } from '../taxonomy/taxonomy.js';
import { invalidAmong } from './validity.js';
import { checkDigitOf } from './variant.js';

interface VariantSetting {
  readonly catalog: OptionProvider;
  readonly taxonomy: Taxonomy;
  /** The variants' products as the write leaves them. */
  readonly owners: ReadonlyMap<string, Product>;
  /** Variants that the write leaves alone, among them all that share a product or a SKU with an edited one. */
  readonly neighbours: readonly Variant[];
}

function configurationOf({ product, selections }: Variant): string {
  return `${product} ${selections.toSorted().join()}`;
}

function eanFindings({ ean }: Variant): Finding[] {
  if (ean === undefined || ean.endsWith(String(checkDigitOf(ean)))) return [];
  const message = `The EAN ${ean} has a wrong digit: these digits end in ${checkDigitOf(ean)}.`;
  return [finding('INVALID_VARIANT', message, ['ean'])];
}

/** Selections are checked when they are set, so a variant that the catalog broke later can still be edited. */
function needsValidating({ before, after, broken }: Edit<Variant>): boolean {
  return broken !== true && (!before || configurationOf(before) !== configurationOf(after));
}

function selectionFindings({ id, selections }: Variant, violations: readonly Violation[] = []): Finding[] {
  const repeats = repeatFindings('selection', selections, (index) => ['selections', index]);
  const [first] = violations;
  if (!first) return repeats;
  const message = `The variant "${id}" is not a valid configuration. ${first.message}`;
  return [...repeats, finding('INVALID_VARIANT', message, ['selections'], { violations })];
}

/** Gives each key to the first variant that asks for it, and tells the later ones who has it. */
function claims(
  keyOf: (variant: Variant) => string,
  holders: readonly Variant[],
): (variant: Variant) => string | undefined {
  const taken = new Map(holders.map((variant) => [keyOf(variant), identityOf(variant)]));
  return (variant) => {
    const holder = taken.get(keyOf(variant));
    if (holder === undefined) taken.set(keyOf(variant), identityOf(variant));
    return holder;
  };
}

function taken(
  code: 'DUPLICATED_SKU' | 'DUPLICATED_VARIANT',
  field: string,
  what: string,
  holder?: string,
): Finding[] {
  if (holder === undefined) return [];
  return [
    finding(code, `The variant "${holder}" has ${what} already.`, [field], {
      usedBy: { variants: [holder] },
    }),
  ];
}

export function variantFaults(edits: readonly Edit<Variant>[], setting: VariantSetting): Fault[] {
  const claimSku = claims(({ sku }) => uniquenessKey(sku), setting.neighbours);
  const claimConfiguration = claims(configurationOf, setting.neighbours);
  const reselected = edits.filter(needsValidating).map(({ after }) => after);
  const invalid = invalidAmong(reselected, setting.owners, setting.catalog);
  return edits.flatMap(({ after: variant, path }) => {
    const reference = variant.product;
    const product = setting.owners.get(reference);
    const findings = [
      ...taken('DUPLICATED_SKU', 'sku', `the SKU "${variant.sku}"`, claimSku(variant)),
      ...eanFindings(variant),
      ...selectionFindings(variant, invalid.get(variant)),
      ...(product
        ? variantBreaches(setting.taxonomy, variant, product)
        : [finding('UNKNOWN_REFERENCE', `There is no product "${reference}".`, ['product'], { reference })]),
      ...taken('DUPLICATED_VARIANT', 'selections', 'these selections', claimConfiguration(variant)),
    ];
    return faultsAt(findings, path, { variant: identityOf(variant) });
  });
}
