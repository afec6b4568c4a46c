import {
  type CatalogFile,
  type Expression,
  type Group,
  type Offer,
  type Option,
  type Product,
  type Rule,
  skuSchema,
} from '@configurator/contracts';
import { idFromName, idMaker } from '../../parsing/ids.js';
import { optionReference } from '../../parsing/references.js';
import type { Surcharge } from '../layout/cell-tables.js';
import { groupedBy } from '../read/fields.js';
import { type Combination, combinationsOf, splitPrices, valuesOf } from './combinations.js';
import type { Choice, Item, ListedVariant, Listing } from './listing.js';
import type { Omissions } from './shop-sheet.js';

type FiledVariant = NonNullable<CatalogFile['variants']>[number];

/** The ids of the rules and surcharges that an import makes, and that the next one replaces. */
export const GENERATED = /^(listed-combinations|sold-out|listed-(price|sale).*)$/;

function isBarcode(digits: string): boolean {
  const sum = digits
    .split('')
    .reverse()
    .reduce((total, digit, at) => total + Number(digit) * (at % 2 === 0 ? 1 : 3), 0);
  return /^(\d{8}|\d{12,14})$/.test(digits) && sum % 10 === 0;
}

/** One listing in the catalog's terms. Its groups carry its id, so that no two products share one by chance. */
export class Conversion {
  readonly groups: Group[] = [];
  readonly offers: Offer[] = [];
  readonly rules: Rule[] = [];
  readonly variants: FiledVariant[] = [];
  readonly amounts: Record<string, number> = {};
  readonly surcharges: Surcharge[] = [];
  readonly parts: NonNullable<Product['parts']> = [];
  readonly layers: NonNullable<Product['layers']> = [];
  readonly base: number;
  private readonly lineId = idMaker();

  constructor(
    readonly id: string,
    readonly listing: Listing,
    private readonly groupId: (name: string) => string,
    /** Those that a variant has already, since no two may share one. */
    private readonly takenSkus: Set<string>,
    private readonly omissions: Omissions,
  ) {
    const values = valuesOf(listing);
    const combinations = combinationsOf(listing, values);
    const { base, amounts, rests } = splitPrices(combinations, values);
    this.base = base;
    values.forEach((names, axis) => this.addAxis(axis, names, amounts[axis] ?? [], combinations));
    const unavailable = this.addRules(combinations);
    for (const [at, combination] of combinations.entries()) {
      const [name, amount = 0] = [this.nameOf(combination), rests[at]];
      if (amount > 0)
        this.surcharges.push({
          id: this.lineId(`listed price ${name}`),
          name,
          when: this.condition(combination.picks),
          amount,
        });
    }
    for (const own of groupedBy(combinations, ({ variant }) => variant).values())
      this.addVariant(own, unavailable);
    for (const choice of listing.choices ?? []) this.addChoice(choice);
    if (listing.discount)
      this.surcharges.push({ id: this.lineId('listed sale'), name: 'Sale', ...listing.discount });
  }

  private optionAt(axis: number, pick: number): Option {
    return this.groups[axis]?.options[pick] as Option;
  }

  private selections(picks: readonly number[]): string[] {
    return picks.map((pick, axis) =>
      optionReference(this.groups[axis]?.id ?? '', this.optionAt(axis, pick).id),
    );
  }

  private condition(picks: readonly number[]): Expression {
    const all = this.selections(picks);
    return all.length === 1 && all[0] ? all[0] : { all };
  }

  private nameOf({ picks }: Combination): string {
    return picks.map((pick, axis) => this.optionAt(axis, pick).name).join(' / ') || this.listing.name;
  }

  private skuOf({ sku, row }: Item): string | undefined {
    if (sku === undefined || skuSchema.safeParse(sku).success) return sku;
    this.omissions.add('SKUs that are not 1 to 64 plain ASCII characters were left out', sku, row.place());
    return undefined;
  }

  private addGroup(
    name: string,
    bounds: Pick<Group, 'min' | 'max'>,
    options: Option[],
    amounts: readonly number[],
    presets: string[],
  ): Group {
    const group = { id: this.groupId(`${this.id} ${name}`), name, ...bounds, options };
    this.groups.push(group);
    this.offers.push({ group: group.id, ...(presets.length > 0 && { default: presets }) });
    options.forEach(({ id }, at) => (this.amounts[optionReference(group.id, id)] = amounts[at] ?? 0));
    return group;
  }

  private addAxis(
    axis: number,
    names: readonly string[],
    amounts: readonly number[],
    combinations: readonly Combination[],
  ): void {
    const optionId = idMaker();
    const byPick = groupedBy(combinations, ({ picks }) => picks[axis]);
    const options = names.map((name, pick): Option => {
      const own = (byPick.get(pick) ?? []).map(({ variant }) => variant);
      const [image, otherImage] = new Set(own.map((variant) => variant.image));
      const tellsApart = combinations.some(({ variant }) => variant.image !== image);
      const isKnown = own.some(({ inStock }) => inStock !== undefined);
      return {
        id: optionId(name),
        name,
        image:
          otherImage === undefined && tellsApart && own.every((variant) => variant.image) ? image : undefined,
        availability: isKnown ? { inStock: own.some(({ inStock }) => inStock !== false) } : undefined,
      };
    });
    const { name = '', preset } = this.listing.axes[axis] ?? {};
    this.addGroup(
      name,
      { min: 1, max: 1 },
      options,
      amounts,
      options.filter((option) => option.name === preset).map(({ id }) => id),
    );
  }

  /** Gives the combinations that are sold out though each of their options is in stock. */
  private addRules(combinations: readonly Combination[]): Set<Combination> {
    const groups = this.groups.map(({ id }) => id);
    const rowOf = ({ picks }: Combination): string[] =>
      picks.map((pick, axis) => this.optionAt(axis, pick).id);
    if (combinations.length < this.groups.reduce((count, { options }) => count * options.length, 1))
      this.rules.push({
        id: 'listed-combinations',
        message: 'This combination is not made.',
        table: { groups, allow: combinations.map(rowOf) },
      });
    const soldOut = combinations.filter(
      ({ picks, variant }) =>
        picks.length > 0 &&
        variant.inStock === false &&
        picks.every((pick, axis) => this.optionAt(axis, pick).availability?.inStock),
    );
    if (soldOut.length > 0)
      this.rules.push({
        id: 'sold-out',
        message: 'This combination is sold out.',
        table: { groups, forbid: soldOut.map(rowOf) },
      });
    return new Set(soldOut);
  }

  private addSale(
    { sale, amount }: Pick<ListedVariant, 'sale' | 'amount'>,
    name: string,
    charge: Pick<Surcharge, 'when' | 'per'>,
  ): void {
    if (sale)
      this.surcharges.push({
        id: this.lineId(`listed sale ${name}`),
        name: 'Sale',
        ...sale,
        ...charge,
        amount: sale.amount - amount,
      });
  }

  /** `own` are the combinations that one variant sells. */
  private addVariant(own: readonly Combination[], soldOut: ReadonlySet<Combination>): void {
    const [first, second] = own;
    if (!first) return;
    const { variant, picks } = first;
    const { image, barcode, row } = variant;
    const when = second ? { any: own.map((each) => this.condition(each.picks)) } : this.condition(picks);
    const name = this.nameOf(first);
    this.addSale(variant, name, picks.length > 0 ? { when } : {});
    if (image && picks.length > 0) this.layers.push({ image, when });
    const sku = this.skuOf(variant);
    if (sku && picks.length === 1 && !second) this.optionAt(0, picks[0] ?? 0).sku = sku;
    else if (sku) this.parts.push({ sku, name, ...(picks.length > 0 && { when }) });
    const isNamed =
      sku !== undefined && !second && !this.takenSkus.has(sku.toLowerCase()) && !this.listing.choices?.length;
    const ean = isNamed && barcode && isBarcode(barcode) ? barcode : undefined;
    if (barcode && !ean)
      this.omissions.add(
        'Barcodes that are no valid EAN or UPC, or that have no SKU of their own, were left out',
        barcode,
        row.place(),
      );
    if (!isNamed) return;
    this.takenSkus.add(sku.toLowerCase());
    const isOut = soldOut.has(first) || (variant.inStock === false && picks.length > 0);
    const id = idFromName(
      picks.length > 0 ? picks.map((pick, axis) => this.optionAt(axis, pick).id).join('_') : this.id,
    );
    this.variants.push({
      product: this.id,
      id,
      name,
      sku,
      ean,
      selections: this.selections(picks),
      broken: isOut || undefined,
    });
  }

  private addChoice({ name, isRequired, isMultiple, extras }: Choice): void {
    const optionId = idMaker();
    const options = extras.map((extra): Option => {
      const { image, quantity, inStock } = extra;
      return {
        id: optionId(extra.sku ?? extra.name),
        name: extra.name,
        sku: this.skuOf(extra),
        image,
        quantity,
        availability: inStock === undefined ? undefined : { inStock },
      };
    });
    const max = isMultiple ? options.length : 1;
    const presets = options.filter((_, at) => extras[at]?.isDefault).slice(0, max);
    const group = this.addGroup(
      name,
      { min: Number(isRequired), max },
      options,
      extras.map(({ amount }) => amount),
      presets.map(({ id }) => id),
    );
    extras.forEach((extra, at) => {
      const when = optionReference(group.id, options[at]?.id ?? '');
      this.addSale(extra, extra.name, { when, ...(extra.quantity && { per: { count: when } }) });
    });
  }
}
