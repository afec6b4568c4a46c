import type { Fault, Product, Variant } from '@configurator/contracts';
import { uniquenessKey } from '@configurator/shared-kernel';
import { faultsAt, finding, type Finding } from '../assortment/finding.js';
import type { Edit } from '../assortment/plan.js';
import { identityOf } from '../assortment/things.js';
import { variantBreaches } from '../taxonomy/breaches.js';
import type { Taxonomy } from '../taxonomy/taxonomy.js';
import { checkDigitOf } from './variant.js';

export interface VariantSetting {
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
  return edits.flatMap((edit) => {
    const { after: variant, path } = edit;
    const reference = variant.product;
    const product = setting.owners.get(reference);
    const findings = [
      ...taken('DUPLICATED_SKU', 'sku', `the SKU "${variant.sku}"`, claimSku(variant)),
      ...eanFindings(variant),
      ...(product
        ? [...variantBreaches(setting.taxonomy, variant, product)]
        : [finding('UNKNOWN_REFERENCE', `There is no product "${reference}".`, ['product'], { reference })]),
      ...taken('DUPLICATED_VARIANT', 'selections', 'these selections', claimConfiguration(variant)),
    ];
    return faultsAt(findings, path, { variant: identityOf(variant) });
  });
}
