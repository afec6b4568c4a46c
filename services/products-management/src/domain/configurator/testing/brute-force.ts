import type {
  CatalogFile,
  Cell,
  Expression,
  OptionState,
  PriceList,
  Reason,
  Rule,
} from '@configurator/contracts';
import { decodeRule } from '@configurator/contracts/convert';
import { groupsNamedBy } from '@configurator/shared-kernel';

export type Chosen = readonly string[];

/** One thing that a valid configuration keeps, under the key of the reason that stands for it. */
export interface Demand {
  key: string;
  holds(chosen: Chosen): boolean;
}

export function keyOf({ kind, option, options = [], group, rule }: Omit<Reason, 'message'>) {
  if (kind === 'excludes') return `excludes ${options.toSorted().join()}`;
  return kind === 'requires' ? `requires ${option} ${options.join()}` : `${kind} ${group ?? rule ?? option}`;
}

const within = (chosen: Chosen, group: string) => chosen.filter((each) => each.startsWith(`${group}:`));

export function isTrue(expression: Expression | undefined, chosen: Chosen): boolean {
  if (expression === undefined) return true;
  if (typeof expression === 'string')
    return expression.endsWith(':*')
      ? within(chosen, expression.slice(0, -2)).length > 0
      : chosen.includes(expression);
  if ('all' in expression) return expression.all.every((part) => isTrue(part, chosen));
  if ('any' in expression) return expression.any.some((part) => isTrue(part, chosen));
  if ('not' in expression) return !isTrue(expression.not, chosen);
  return !isTrue(expression.if, chosen) || isTrue(expression.then, chosen);
}

function fits(cell: Cell, group: string, chosen: Chosen): boolean {
  if (Array.isArray(cell)) return cell.some((member) => fits(member, group, chosen));
  return cell === null
    ? within(chosen, group).length === 0
    : cell === '*' || chosen.includes(`${group}:${cell}`);
}

/** The meaning of the first product of a catalog, by trying every set of its options. It works on names alone. */
export class BruteForce {
  readonly product;
  readonly groups;
  readonly options: string[];
  readonly demands: Demand[];
  readonly subsets: Chosen[];
  readonly valid: Chosen[];

  constructor({ groups = [], rules = [], products = [] }: CatalogFile, further: Demand[] = []) {
    this.product = products[0]!;
    this.groups = this.product.offers.flatMap((offer) =>
      groups
        .filter(({ id }) => id === offer.group)
        .map(({ id, min, max, options }) => ({
          id,
          offer,
          min: offer.min ?? min,
          max: offer.max ?? max,
          options: options
            .filter((option) => offer.options?.includes(option.id) ?? true)
            .map((option) => ({
              ...option,
              reference: `${id}:${option.id}`,
              isDefault: offer.default?.includes(option.id),
            })),
        })),
    );
    this.options = this.groups.flatMap(({ options }) => options.map(({ reference }) => reference));
    const applying = rules.filter((rule) =>
      groupsNamedBy(decodeRule(rule)).every((group) => this.#max(group) > 0),
    );
    this.demands = [
      ...further,
      ...this.#groupDemands(),
      ...[...applying, ...(this.product.rules ?? [])].map((rule) => this.#demand(rule)),
    ];
    this.subsets = this.options.reduce<Chosen[]>(
      (sets, option) => sets.flatMap((set) => [set, [...set, option]]),
      [[]],
    );
    this.valid = this.subsets.filter((set) => this.demands.every(({ holds }) => holds(set)));
  }

  /** With `keys`, only those demands are in force. */
  completions(chosen: Chosen, keys?: readonly string[]) {
    const demands = this.demands.filter(({ key }) => keys?.includes(key));
    return (keys ? this.subsets : this.valid).filter(
      (set) => chosen.every((option) => set.includes(option)) && demands.every(({ holds }) => holds(set)),
    );
  }

  choosing(chosen: Chosen, option: string) {
    const group = option.split(':')[0]!;
    const replaced = this.#max(group) === 1 ? within(chosen, group) : [];
    return [...chosen.filter((each) => !replaced.includes(each)), option];
  }

  state(chosen: Chosen, option: string): OptionState {
    if (chosen.includes(option)) return 'selected';
    if (this.completions([option]).length === 0) return 'unavailable';
    const completions = this.completions(chosen);
    if (completions.length > 0 && completions.every((set) => set.includes(option))) return 'implied';
    return this.completions(this.choosing(chosen, option)).length > 0 ? 'available' : 'blocked';
  }

  price(list: PriceList, chosen: Chosen, length: number | undefined) {
    const { amount = 0, perUnit = 0 } = list.inputs!.length!;
    const amounts = [
      ...chosen.map((option) => list.options![option] ?? 0),
      ...list.surcharges!.map((surcharge) => (isTrue(surcharge.when, chosen) ? surcharge.amount : 0)),
      length !== undefined && isTrue(this.product.inputs![0]!.when, chosen) ? amount + perUnit * length : 0,
    ];
    return amounts.reduce((sum, each) => sum + each, list.base);
  }

  #max(group: string) {
    return this.groups.find(({ id }) => id === group)?.max ?? 0;
  }

  #demand({ id, assert, table }: Rule): Demand {
    const key = keyOf({ kind: 'rule', rule: id });
    if (!table) return { key, holds: (chosen) => isTrue(assert, chosen) };
    const singles = table.groups.every((group) => this.#max(group) === 1) ? table.groups : [];
    const matches = (row: Cell[], chosen: Chosen) =>
      row.every((cell, column) => fits(cell, table.groups[column]!, chosen));
    return {
      key,
      holds: (chosen) =>
        singles.every((group) => within(chosen, group).length <= 1) &&
        (table.allow ?? table.forbid)!.some((row) => matches(row, chosen)) === Boolean(table.allow),
    };
  }

  *#groupDemands(): Generator<Demand> {
    for (const { id: group, offer, min, max, options } of this.groups) {
      yield {
        key: keyOf({ kind: 'min', group }),
        holds: (chosen) => within(chosen, group).length >= min || !isTrue(offer.when, chosen),
      };
      yield {
        key: keyOf({ kind: 'hidden', group }),
        holds: (chosen) => within(chosen, group).length === 0 || isTrue(offer.when, chosen),
      };
      yield { key: keyOf({ kind: 'max', group }), holds: (chosen) => within(chosen, group).length <= max };
      for (const { reference: option, retired, requires = [], excludes = [] } of options) {
        if (retired)
          yield { key: keyOf({ kind: 'retired', option }), holds: (chosen) => !chosen.includes(option) };
        for (const { anyOf } of requires)
          yield {
            key: keyOf({ kind: 'requires', option, options: anyOf }),
            holds: (chosen) => !chosen.includes(option) || anyOf.some((each) => chosen.includes(each)),
          };
        for (const other of excludes)
          yield {
            key: keyOf({ kind: 'excludes', options: [option, other] }),
            holds: (chosen) => !(chosen.includes(option) && chosen.includes(other)),
          };
      }
    }
  }
}
