import type { Group, Offer, Product } from '@configurator/contracts';
import { ruleReferences } from '@configurator/contracts/language';
import { finding, type Finding, type Path } from '../product-edits/finding.js';
import type { OptionProvider } from '../options/option-provider.js';
import { referencesOf } from './usage.js';

const idsByGroup = new WeakMap<Group, Set<string>>();

function hasOption(group: Group, option: string): boolean {
  const ids = idsByGroup.get(group) ?? new Set(group.options.map(({ id }) => id));
  idsByGroup.set(group, ids);
  return ids.has(option);
}

function unknownFindings(product: Product, catalog: OptionProvider): Finding[] {
  const missingGroups = new Set<string>();
  return referencesOf(product).flatMap(({ group: id, option, path }) => {
    const group = catalog.group(id);
    if (group && (option === undefined || hasOption(group, option))) return [];
    // A missing group is told where it is named, and not again for each of its options.
    if (option === undefined) missingGroups.add(id);
    else if (missingGroups.has(id)) return [];
    const reference = option === undefined ? id : `${id}:${option}`;
    const message = group ? `There is no option "${reference}".` : `There is no group "${id}".`;
    return [finding('UNKNOWN_REFERENCE', message, path, { reference: group ? reference : id })];
  });
}

function boundFindings(offer: Offer, group: Group, path: Path): Finding[] {
  const { min = group.min, max = group.max, default: defaults = [] } = offer;
  const checks: [broken: boolean, field: string, what: string][] = [
    [min < group.min, 'min', `a min of ${min}, below the group's ${group.min}`],
    [max > group.max, 'max', `a max of ${max}, above the group's ${group.max}`],
    [min > max, offer.min === undefined ? 'max' : 'min', `a min of ${min}, above its max of ${max}`],
    [defaults.length > max, 'default', `${defaults.length} defaults, more than its max of ${max}`],
  ];
  return checks
    .filter(([broken]) => broken)
    .map(([, field, what]) =>
      finding('INVALID_OFFER', `The offer of "${group.id}" has ${what}.`, [...path, field], {
        group: group.id,
      }),
    );
}

function ruleFindings({ offers, rules = [] }: Product, catalog: OptionProvider): Finding[] {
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
        return [finding('UNKNOWN_REFERENCE', message, path, { rule: rule.id, reference: id })];
      }
      const max = offer.max ?? group.max;
      if (!rule.table || max === 1) return [];
      const message = `The table "${rule.id}" needs groups with a max of 1, but "${id}" has ${max}.`;
      return [finding('INVALID_TABLE', message, path, { rule: rule.id, group: id })];
    });
  });
}

function misfits(product: Product, catalog: OptionProvider): Finding[] {
  const bounds = product.offers.flatMap((offer, index) => {
    const group = catalog.group(offer.group);
    return group ? boundFindings(offer, group, ['offers', index]) : [];
  });
  return [...unknownFindings(product, catalog), ...bounds, ...ruleFindings(product, catalog)];
}

/**
 * Where a product does not fit the catalog. What was wrong with it `before` is the catalog's doing, such as a
 * delete that won a race, and does not stand in the way of other edits.
 */
export function catalogFindings(
  product: Product,
  before: Product | undefined,
  catalog: OptionProvider,
): Finding[] {
  const findings = misfits(product, catalog);
  if (!before || findings.length === 0) return findings;
  const inherited = new Set(misfits(before, catalog).map(({ message }) => message));
  return findings.filter(({ message }) => !inherited.has(message));
}
