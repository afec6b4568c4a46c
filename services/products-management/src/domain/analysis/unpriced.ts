import {
  type Expression,
  type OptionGroupIdentity,
  type OptionIdentity,
  propertyOf,
} from '@configurator/shared-kernel';
import type { Wording } from '../configurator/wording.js';
import { unpricedOptions } from '../pricing/withheld.js';
import { shortfallsOf } from '../products/grids.js';
import type { GroupLookup } from '../products/offered-groups.js';
import type { PriceList } from '../products/price-list.js';
import { rangeOf } from '../products/term-range.js';
import type { NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Doubt, Sentence } from './warning.js';

const code = 'OPTION_UNPRICED';

/** What the list charges for by other means than an amount of its own. */
function chargedOtherwise({ overrides = [], surcharges = [] }: PriceList): Set<string> {
  return new Set([
    ...overrides.flatMap(({ when, from, until, options }) =>
      (when ?? from ?? until) ? [] : Object.keys(options),
    ),
    ...surcharges.flatMap(({ when }) => (when?.kind === 'option' ? when.option : [])),
  ]);
}

function withoutAmount(options: readonly NumberedOption[], list: PriceList): Doubt[] {
  const { currency, unpriced = 'free' } = list;
  const charged = unpriced === 'free' ? chargedOtherwise(list) : new Set();
  const sentences = new Map<OptionGroupIdentity, Sentence>();
  const sentence = (): Sentence => (names, isPlural) => {
    const [has, itIs] = isPlural ? ['have', 'they are'] : ['has', 'it is'];
    const outcome = unpriced === 'free' ? 'given away' : `not sold in ${currency}`;
    return `${names} ${has} no ${currency} price, so ${itIs} ${outcome}. Write 0 for what is free.`;
  };
  return options
    .filter(({ identity }) => !charged.has(identity))
    .map(({ identity: option, group: { id: group } }) => {
      const says = sentences.get(group) ?? sentence();
      sentences.set(group, says);
      return { code, group, option, currency, says };
    });
}

interface Band {
  readonly group: OptionGroupIdentity;
  readonly property: string;
  readonly value: string | number;
}

function bandOf(when: Expression | undefined): Band[] {
  if (when?.kind !== 'compare') return [];
  const { left, operator, right } = when.comparison;
  if (operator !== '=' || left.kind !== 'property' || right.kind !== 'constant') return [];
  return [{ group: left.group, property: left.property, value: right.value }];
}

/** Where a property picks among several grids, an option with a value of its own gets none. */
function withoutGrid({ optionIndex }: ResolvedProduct, { currency, surcharges = [] }: PriceList): Doubt[] {
  const bands = surcharges.flatMap(({ when }) => bandOf(when));
  const ofGrids = surcharges.flatMap(({ when, charge }) => (charge.kind === 'grid' ? bandOf(when) : []));
  const pickers = new Map(ofGrids.map((band) => [`${band.group} ${band.property}`, band]));
  return [...pickers.values()].flatMap(({ group, property }) => {
    const isAlike = (band: Band): boolean => band.group === group && band.property === property;
    if (ofGrids.filter(isAlike).length < 2) return [];
    const priced = new Set<unknown>(bands.filter(isAlike).map(({ value }) => value));
    const says: Sentence = (names) =>
      `No ${currency} grid is for the "${property}" of ${names}, so none is charged.`;
    return (optionIndex.group(group)?.options ?? [])
      .filter(({ option }) => !option.retired && !priced.has(propertyOf(option.definition, property)))
      .map(({ identity: option }): Doubt => ({ code, group, option, currency, property, says }));
  });
}

/** A grid covers its terms when it is written, but the catalog may outgrow it. */
function outgrownGrids(
  { optionIndex, product }: ResolvedProduct,
  { currency, surcharges = [] }: PriceList,
): Doubt[] {
  const groups: GroupLookup = (id) => {
    const group = optionIndex.group(id);
    const options = group?.options.flatMap(({ option }) => (option.retired ? [] : option.definition)) ?? [];
    return group && { ...group.definition, min: group.when ? 0 : group.min, max: group.max, options };
  };
  return surcharges.flatMap(({ id, name = id, charge }) => {
    const [first] =
      charge.kind === 'grid'
        ? shortfallsOf(charge.grid, (term) => rangeOf(term, groups, product.inputs))
        : [];
    if (!first) return [];
    const says = `The ${currency} grid "${name}" ends at ${first.last}, but the options now reach ${first.most}. Past its end nothing is charged.`;
    return { code, currency, surcharge: id, says } satisfies Doubt;
  });
}

/** An option that nobody can buy in any case needs no price. */
export function unpricedDoubts({ resolved }: Wording, dead: ReadonlySet<OptionIdentity>): Doubt[] {
  return (resolved.product.prices ?? [])
    .flatMap((list) => [
      ...withoutAmount(unpricedOptions(resolved, list), list),
      ...withoutGrid(resolved, list),
      ...outgrownGrids(resolved, list),
    ])
    .filter(({ option }) => !option || !dead.has(option));
}

/** A group that loses its last price counts as free from then on, which only the change itself can tell. */
export function lostPriceDoubts(before: ResolvedProduct, after: ResolvedProduct): Doubt[] {
  return (after.product.prices ?? []).flatMap((list) => {
    const earlier = before.product.prices?.find(({ currency }) => currency === list.currency)?.options;
    if (!earlier || earlier === list.options) return [];
    const told = new Set(unpricedOptions(after, list));
    const lost = after.optionIndex.options.filter(
      (each) =>
        earlier[each.identity] &&
        list.options?.[each.identity] === undefined &&
        !each.option.retired &&
        !told.has(each),
    );
    return withoutAmount(lost, { ...list, unpriced: 'free' });
  });
}
