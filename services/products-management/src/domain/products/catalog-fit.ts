import {
  type Fault,
  faultAt,
  type GroupDefinition,
  type Path,
  ruleReferences,
} from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { defaultsOf } from './default-lists.js';
import type { Offer, ProductDefinition } from './definition.js';
import { priceFaults } from './price-fit.js';
import { referencesOf } from './references.js';
import { termFaults } from './term-fit.js';

function unknownFaults(product: ProductDefinition, catalog: OptionProvider): Fault[] {
  const missingGroups = new Set<string>();
  return referencesOf(product).flatMap(({ group: id, option, path }) => {
    const group = catalog.group(id);
    if (group && (option === undefined || catalog.option(option))) return [];
    // A missing group is told where it is named, and not again for each of its options.
    if (option === undefined) missingGroups.add(id);
    else if (missingGroups.has(id)) return [];
    const reference = option ?? id;
    const message = group ? `There is no option "${reference}".` : `There is no group "${id}".`;
    return [faultAt(path, 'UNKNOWN_REFERENCE', message, { reference: group ? reference : id })];
  });
}

function boundFaults(offer: Offer, group: GroupDefinition, path: Path): Fault[] {
  const { min = group.min, max = group.max } = offer;
  type Check = [broken: boolean, place: Path, what: string];
  const checks: Check[] = [
    [min < group.min, ['min'], `a min of ${min}, below the group's ${group.min}`],
    [max > group.max, ['max'], `a max of ${max}, above the group's ${group.max}`],
    [min > max, [offer.min === undefined ? 'max' : 'min'], `a min of ${min}, above its max of ${max}`],
    ...defaultsOf(offer).map(({ ids, place }): Check => [
      ids.length > max,
      place,
      `${ids.length} defaults, more than its max of ${max}`,
    ]),
  ];
  return checks
    .filter(([broken]) => broken)
    .map(([, place, what]) =>
      faultAt([...path, ...place], 'INVALID_OFFER', `The offer of "${group.id}" has ${what}.`, {
        group: group.id,
      }),
    );
}

function ruleFaults({ offers, rules = [] }: ProductDefinition, catalog: OptionProvider): Fault[] {
  const offered = new Map(offers.map((offer) => [offer.group, offer]));
  return rules.flatMap((rule, index) => {
    const told = new Set<string>();
    return ruleReferences(rule, ['rules', index]).flatMap(({ group: id, path }) => {
      const group = catalog.group(id);
      if (!group || told.has(id)) return [];
      told.add(id);
      const offer = offered.get(id);
      if (!offer) {
        const message = `The rule "${rule.id}" names the group "${id}", which the product does not offer.`;
        return [faultAt(path, 'UNKNOWN_REFERENCE', message, { rule: rule.id, reference: id })];
      }
      const max = offer.max ?? group.max;
      if (rule.kind !== 'table' || max === 1) return [];
      const message = `The table "${rule.id}" needs groups with a max of 1, but "${id}" has ${max}.`;
      return [faultAt(path, 'INVALID_TABLE', message, { rule: rule.id, group: id })];
    });
  });
}

function misfits(product: ProductDefinition, catalog: OptionProvider): Fault[] {
  const bounds = product.offers.flatMap((offer, index) => {
    const group = catalog.group(offer.group);
    return group ? boundFaults(offer, group, ['offers', index]) : [];
  });
  return [
    ...unknownFaults(product, catalog),
    ...bounds,
    ...ruleFaults(product, catalog),
    ...termFaults(product, catalog),
    ...priceFaults(product, catalog),
  ];
}

/**
 * Where a product does not fit the catalog. What was wrong with it `before` is the catalog's doing, such as a
 * delete that won a race, and does not stand in the way of other edits.
 */
export function catalogFaults(
  product: ProductDefinition,
  before: ProductDefinition | undefined,
  catalog: OptionProvider,
): Fault[] {
  const faults = misfits(product, catalog);
  if (!before || faults.length === 0) return faults;
  const inherited = new Set(misfits(before, catalog).map(({ message }) => message));
  return faults.filter(({ message }) => !inherited.has(message));
}
