// What a shop's export has no way to say stays as it is stored: translations, other currencies, rules of one's own.
import type { Group, Option, PriceList, Product } from '@configurator/contracts';
import { merged } from '../read/fields.js';
import { assign } from '../read/texts.js';
import { type Conversion, GENERATED } from './conversion.js';

export function defined<Item extends object>(item: Item): Item {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;
}

function optionOver(stored: Option | undefined, { availability, ...option }: Option): Option {
  const saysStock = availability && (stored?.availability ?? !availability.inStock);
  return {
    ...stored,
    ...defined(option),
    retired: undefined,
    ...(saysStock && { availability: { ...stored?.availability, ...availability } }),
  };
}

/** An option that the shop no longer lists is retired, as orders and other price lists may name it. */
export function groupOver(stored: Group | undefined, group: Group): Group {
  const before = new Map(stored?.options.map((option) => [option.id, option]));
  const options = group.options.map((option) => defined(optionOver(before.get(option.id), option)));
  for (const { id } of options) before.delete(id);
  return {
    ...stored,
    ...group,
    options: [...options, ...[...before.values()].map((option) => ({ ...option, retired: true }))],
  };
}

function listOver(
  stored: PriceList | undefined,
  currency: string,
  { base, amounts, surcharges }: Conversion,
): PriceList {
  // Each option of the file has an amount, so one that is added later is not given away.
  const list: PriceList = { ...(stored ?? { unpriced: 'unavailable' }), currency, base };
  assign(list, 'options', { ...stored?.options, ...amounts });
  assign(list, 'surcharges', [
    ...surcharges,
    ...(stored?.surcharges ?? []).filter(({ id }) => !GENERATED.test(id)),
  ]);
  return list;
}

export function productOver(
  stored: Product | undefined,
  currency: string,
  conversion: Conversion,
  isDraft: boolean | undefined,
): Product {
  const { id, listing, offers, rules, parts, layers, groups } = conversion;
  const product: Product = {
    ...stored,
    ...defined({ id, name: listing.name, description: listing.description, image: listing.image }),
    offers: [],
  };
  const before = new Map(stored?.offers.map((offer) => [offer.group, offer]));
  product.offers = [
    ...offers.map((offer) => ({ ...before.get(offer.group), ...offer })),
    ...[...before.values()].filter(({ group }) => !groups.some((own) => own.id === group)),
  ];
  const lists = new Map(stored?.prices?.map((list) => [list.currency, list]));
  product.prices = [...lists.set(currency, listOver(lists.get(currency), currency, conversion)).values()];
  if (isDraft !== undefined) assign(product, 'status', isDraft ? 'draft' : undefined);
  assign(
    product,
    'rules',
    merged(
      stored?.rules?.filter((rule) => !GENERATED.test(rule.id)),
      rules,
    ),
  );
  const conditions = new Set([...parts, ...layers].map(({ when }) => JSON.stringify(when)));
  const isReplaced = ({ when }: { when?: unknown }): boolean =>
    when !== undefined && conditions.has(JSON.stringify(when));
  const skus = new Set(parts.map(({ sku }) => sku));
  assign(product, 'parts', [
    ...parts,
    ...(stored?.parts ?? []).filter((part) => !skus.has(part.sku) && !isReplaced(part)),
  ]);
  assign(product, 'layers', [...layers, ...(stored?.layers ?? []).filter((layer) => !isReplaced(layer))]);
  return product;
}
