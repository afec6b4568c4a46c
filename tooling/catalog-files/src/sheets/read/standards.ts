// An order guide says more than what fits: what each trim has as standard, and what the rest costs with it.
import type { Product } from '@configurator/contracts';
import { listed } from '../../parsing/faults.js';
import { idOf } from '../../parsing/ids.js';
import { groupOf, splitReference } from '../../parsing/references.js';
import { readPrices } from '../cells/prices.js';
import { groupedBy, merged, put } from './fields.js';
import type { Fit } from './grids.js';
import type { Reader } from './reader.js';
import { assign } from './texts.js';

function setDefaults(product: Product, fits: readonly Fit[], standards: ReadonlySet<Fit>): void {
  const byGroup = groupedBy(fits, ({ option }) => groupOf(option));
  for (const offer of product.offers) {
    const byTrim = groupedBy(byGroup.get(offer.group) ?? [], ({ trim }) => trim);
    const entries = [...byTrim].flatMap(([when, own]) => {
      const ids = own
        .filter((fit) => standards.has(fit))
        .map(({ option }) => splitReference(option).option ?? '');
      return ids.length > 0 ? { when, default: ids } : [];
    });
    const others = (offer.defaultWhen ?? []).filter(
      ({ when }) => typeof when !== 'string' || !byTrim.has(when),
    );
    assign(offer, 'defaultWhen', [...others, ...entries]);
  }
}

function setPrices(
  product: Product,
  fits: readonly Fit[],
  standards: ReadonlySet<Fit>,
  reader: Reader,
): void {
  const priced = fits.filter(({ isPrice }) => isPrice);
  const place = priced[0]?.cell[0].place(priced[0].cell[1]) ?? {};
  const prices =
    priced.length > 0
      ? readPrices(
          [{ place }],
          priced.map(({ cell }) => cell),
          reader.products.contextOf(product),
        )
      : undefined;
  const target = prices && reader.products.priceList(product, prices.currency, place);
  const amounts = new Map(priced.map((fit, at) => [fit, prices?.amounts[at]]));
  for (const list of product.prices ?? []) {
    const overrides = [...groupedBy(fits, ({ trim }) => trim)].map(([when, own]) => {
      const id = idOf(`with ${when}`);
      const options = { ...list.overrides?.find((override) => override.id === id)?.options };
      for (const fit of own) {
        if (standards.has(fit)) put(options, fit.option, list.options?.[fit.option] ? 0 : undefined);
        else if (!fit.isPrice || list === target) put(options, fit.option, amounts.get(fit));
      }
      return { id, when, options };
    });
    assign(
      list,
      'overrides',
      merged(list.overrides, overrides).filter(({ options }) => Object.keys(options).length > 0),
    );
  }
}

/** With its trim, a standard option is the default and costs nothing. */
export function applyGuide(fits: readonly Fit[], reader: Reader): void {
  const { names, products, remarks } = reader;
  const marked = fits.filter(({ meaning }) => meaning === 'standard');
  const [first] = [...marked, ...fits.filter(({ isPrice }) => isPrice)];
  if (!first) return;
  const place = first.cell[0].place(first.cell[1]);
  const crowded = [...groupedBy(marked, ({ option, trim }) => `${groupOf(option)} ${trim}`).values()].flatMap(
    (own) => {
      const group = names.group(groupOf(own[0]?.option ?? ''), place);
      return group && own.length > group.max ? group.id : [];
    },
  );
  if (crowded.length > 0)
    remarks.warn(
      place,
      `More options of ${listed([...new Set(crowded)])} are standard than can be chosen together, so they were read as available.`,
    );
  const standards = new Set(marked.filter(({ option }) => !crowded.includes(groupOf(option))));
  const takers = products.all.filter(({ offers }) =>
    offers.some(({ group }) => group === groupOf(first.trim)),
  );
  if (takers.length === 0 && standards.size > 0)
    remarks.warn(
      place,
      'No product is named, so what is standard was read as available, and not as its default.',
      { setting: 'product' },
    );
  for (const product of takers) {
    const offers = new Map(product.offers.map(({ group, options }) => [group, options && new Set(options)]));
    const isOffered = (reference: string): boolean => {
      const { group, option = '' } = splitReference(reference);
      return offers.has(group) && (offers.get(group)?.has(option) ?? true);
    };
    const own = fits.filter(({ option, trim }) => isOffered(option) && isOffered(trim));
    setDefaults(product, own, standards);
    setPrices(product, own, standards, reader);
  }
}
