import type { CatalogFile, PriceList } from '@configurator/contracts';
import { BruteForce, type Chosen, isTrue, keyOf } from './brute-force.js';

export interface Cart {
  selections: string[];
  declined: string[];
}

interface Period {
  from?: string;
  until?: string;
}

const hasBegun = ({ from }: Period, at: Date) => !from || new Date(from) <= at;
const hasEnded = ({ until }: Period, at: Date) => until !== undefined && new Date(until) <= at;
const rounded = (amount: number) => Math.sign(amount) * Math.round(Math.abs(amount));

function withheldIn(plain: BruteForce, list: PriceList, at: Date) {
  const entries = plain.groups.flatMap(({ options }) => {
    const isPriced = options.some(({ reference }) =>
      plain.product.prices!.some((each) => reference in each.options!),
    );
    return options.map(({ reference, retired, availability = { inStock: true } }) => {
      const [kind] = [
        !availability.inStock && 'outOfStock',
        !hasBegun(availability, at) && 'notYet',
        hasEnded(availability, at) && 'noLonger',
        list.unpriced === 'unavailable' && isPriced && !(reference in list.options!) && 'unpriced',
      ].filter(Boolean);
      return [reference, retired ? undefined : kind] as const;
    });
  });
  return new Map(entries.filter(([, kind]) => kind));
}

/** What a shop sells at one instant and in one currency, and what it suggests, by trying every set of options. */
export class BruteForceShop extends BruteForce {
  readonly withheld;

  constructor(
    file: CatalogFile,
    readonly list: PriceList,
    readonly at: Date,
  ) {
    const withheld = withheldIn(new BruteForce(file), list, at);
    const demands = [...withheld].map(([option, kind]) => ({
      key: keyOf({ kind, option }),
      holds: (chosen: Chosen) => !chosen.includes(option),
    }));
    super(file, demands);
    this.withheld = withheld;
  }

  completing({ selections, declined }: Cart, keys?: readonly string[]) {
    const refused = declined.filter((option) => !selections.includes(option));
    return this.completions(selections, keys).filter((set) => !refused.some((each) => set.includes(each)));
  }

  clicking({ selections, declined }: Cart, option: string): Cart {
    const refused = declined.filter((each) => each !== option && !selections.includes(each));
    return { selections: this.choosing(selections, option), declined: refused };
  }

  stateIn(cart: Cart, option: string) {
    if (cart.selections.includes(option)) return 'selected';
    if (this.completions([option]).length === 0) return 'unavailable';
    const completions = this.completing(cart);
    if (completions.length > 0 && completions.every((set) => set.includes(option))) return 'implied';
    return this.completing(this.clicking(cart, option)).length > 0 ? 'available' : 'blocked';
  }

  /** Without a length, a required one counts at its cheapest if `assumes`. */
  total(set: Chosen, length: number | undefined, assumes: boolean) {
    const { base, options, overrides, surcharges, inputs } = this.list;
    const applies = (thing) =>
      isTrue(thing.when, set) && hasBegun(thing, this.at) && !hasEnded(thing, this.at);
    const lines = set.map((option) => {
      const override = overrides!.find((each) => applies(each) && option in each.options);
      return {
        names: [option, `${option.split(':')[0]}:*`],
        amount: (override?.options ?? options!)[option] ?? 0,
      };
    });
    lines.push({ names: ['base'], amount: base });
    const extras = surcharges!
      .filter(applies)
      .flatMap(
        ({ amount, percent, of }) =>
          amount ??
          lines
            .filter(({ names }) => !of || names.some((name) => of.includes(name)))
            .map((line) => rounded((line.amount * percent!) / 100)),
      );
    const { when, required } = this.product.inputs![0]!;
    const lengths = length ? [length] : required && assumes ? [2, 9] : [];
    const charges = lengths.map((each) => inputs!.length!.amount! + inputs!.length!.perUnit! * each);
    if (charges.length > 0 && isTrue(when, set)) extras.push(Math.min(...charges));
    return [...lines.map(({ amount }) => amount), ...extras].reduce((sum, each) => sum + each, 0);
  }

  defaultsIn({ offer, options }: BruteForce['groups'][number], set: Chosen) {
    const ids = (offer.defaultWhen!.find(({ when }) => isTrue(when, set)) ?? offer).default!;
    const named = options.filter(({ id, retired }) => ids.includes(id) && !retired);
    return isTrue(offer.when, set) ? named.map(({ reference }) => reference) : [];
  }

  /** Every completion with its rank, the best first. The last place of a rank breaks ties for the earliest option. */
  ranked(cart: Cart, length: number | undefined) {
    const ranks = this.completing(cart).map((set) => {
      const broken = this.groups
        .flatMap((group) => this.defaultsIn(group, set))
        .filter((each) => !set.includes(each));
      const total = this.total(set, length, true);
      const earliness = set.reduce((sum, each) => sum + 2 ** -this.options.indexOf(each), 0);
      return { set, total, rank: [broken.length, set.length, total, -earliness] };
    });
    return ranks.sort((one, other) => one.rank.map((each, at) => each - other.rank[at]!).find(Boolean) ?? 0);
  }
}
