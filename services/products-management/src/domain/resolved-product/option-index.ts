import type {
  Expression,
  GroupDefinition,
  OptionGroupIdentity,
  OptionIdentity,
} from '@configurator/shared-kernel';
import type { Option } from '../options/option.js';
import type { OptionProvider } from '../options/option-provider.js';
import type { Offer } from '../products/definition.js';

/** A group as one product offers it. Its options have consecutive numbers. */
export interface NumberedGroup {
  readonly number: number;
  readonly id: OptionGroupIdentity;
  readonly definition: GroupDefinition;
  readonly min: number;
  readonly max: number;
  readonly options: readonly NumberedOption[];
  /** While this is false the group is empty, and `min` does not apply. */
  readonly when?: Expression;
  /** The first that holds is in force, and the last always holds. Each has only what can still be chosen. */
  readonly defaults: readonly Default[];
}

interface Default {
  readonly when?: Expression;
  readonly options: readonly NumberedOption[];
}

export interface NumberedOption {
  readonly number: number;
  readonly identity: OptionIdentity;
  readonly option: Option;
  readonly group: NumberedGroup;
}

/** Selections without repeats, oldest first. */
export interface NumberedSelections {
  readonly offered: readonly number[];
  /** Those that the product does not offer. */
  readonly notOffered: readonly OptionIdentity[];
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no item ${index} among ${items.length}.`);
  return item;
}

function byName(options: readonly NumberedOption[]): Map<string, NumberedOption[]> {
  const index = new Map<string, NumberedOption[]>();
  for (const numbered of options) {
    const { definition } = numbered.option;
    for (const { name } of [definition, ...Object.values(definition.translations ?? {})]) {
      if (name === undefined) continue;
      const known = index.get(name);
      if (known) known.push(numbered);
      else index.set(name, [numbered]);
    }
  }
  return index;
}

const NO_DEFAULTS: readonly Default[] = [{ when: undefined, options: [] }];

function defaultsOf(offer: Offer, options: readonly NumberedOption[]): Default[] {
  return [...(offer.defaultWhen ?? []), { when: undefined, default: offer.default }].map((entry) => {
    const ids = new Set(entry.default);
    const choosable = options.filter(({ option }) => ids.has(option.definition.id) && !option.retired);
    return { when: entry.when, options: choosable };
  });
}

export function isQuantityOf({ option }: NumberedOption, units: number): boolean {
  const { min, max } = option.definition.quantity ?? { min: 1, max: 1 };
  return Number.isInteger(units) && units >= min && units <= max;
}

/** Numbers what a product offers, as the engine does. It leaves out what the catalog has lost. */
export class OptionIndex {
  readonly groups: NumberedGroup[] = [];
  readonly options: NumberedOption[] = [];
  /** By option: its group's number, and which of that group's options it is, counting from 1. */
  readonly groupOf: number[] = [];
  readonly placeOf: number[] = [];
  /** Those of each offer's `default` that can still be chosen. */
  readonly defaults: NumberedOption[];
  /** Those whose offer has a `when`. */
  readonly conditionalGroups: NumberedGroup[];
  readonly hasQuantities: boolean;
  readonly hasSkus: boolean;
  readonly hasLeadTimes: boolean;
  readonly #groupsById = new Map<OptionGroupIdentity, NumberedGroup>();
  /** Unlike a map's keys, these are the very strings that parsing JSON gives, and compare at once. */
  readonly #numbers = Object.create(null) as Record<OptionIdentity, number | undefined>;
  #optionsByName: Map<string, NumberedOption[]> | undefined;

  constructor(offers: readonly Offer[], catalog: OptionProvider) {
    for (const offer of offers) {
      const definition = catalog.group(offer.group);
      if (definition) this.#add(offer, definition, catalog.optionsOf(offer.group));
    }
    this.defaults = this.groups.flatMap(({ defaults }) => defaults.at(-1)?.options ?? []);
    this.conditionalGroups = this.groups.filter(({ when }) => when);
    this.hasQuantities = this.options.some(({ option }) => option.definition.quantity);
    this.hasSkus = this.options.some(({ option }) => option.definition.sku !== undefined);
    this.hasLeadTimes = this.options.some(
      ({ option }) => option.definition.availability?.leadTimeDays !== undefined,
    );
  }

  group(id: OptionGroupIdentity): NumberedGroup | undefined {
    return this.#groupsById.get(id);
  }

  option(identity: OptionIdentity): NumberedOption | undefined {
    const number = this.#numbers[identity];
    return number === undefined ? undefined : this.options[number];
  }

  /** The options that have this name in some language. */
  named(name: string): readonly NumberedOption[] {
    return (this.#optionsByName ??= byName(this.options)).get(name) ?? [];
  }

  /** The numbers of those of these options that are offered. */
  numbers(options: readonly OptionIdentity[]): number[] {
    return options.map((identity) => this.#numbers[identity]).filter((number) => number !== undefined);
  }

  identities(options: readonly number[]): OptionIdentity[] {
    return options.map((number) => itemAt(this.options, number).identity);
  }

  read(selections: readonly OptionIdentity[]): NumberedSelections {
    const offered: number[] = [];
    const notOffered: OptionIdentity[] = [];
    const seen = new Array<number>(this.options.length);
    for (const identity of selections) {
      const number = this.#numbers[identity];
      if (number === undefined) notOffered.push(identity);
      else seen[number] ??= offered.push(number);
    }
    return { offered, notOffered: notOffered.length > 1 ? [...new Set(notOffered)] : notOffered };
  }

  #add(offer: Offer, definition: GroupDefinition, all: readonly Option[]): void {
    const group = {
      number: this.groups.length,
      id: definition.id,
      definition,
      // The group may have become tighter since the offer was written.
      min: Math.max(definition.min, offer.min ?? 0),
      max: Math.min(definition.max, offer.max ?? Infinity),
      options: [] as readonly NumberedOption[],
      when: offer.when,
      defaults: NO_DEFAULTS,
    };
    const listed = offer.options && new Set(offer.options);
    const offered = listed ? all.filter((option) => listed.has(option.definition.id)) : all;
    group.options = offered.map((option, place) => {
      const numbered = { number: this.options.length, identity: option.identity, option, group };
      this.options.push(numbered);
      this.groupOf.push(group.number);
      this.placeOf.push(place + 1);
      this.#numbers[option.identity] = numbered.number;
      return numbered;
    });
    if (offer.default ?? offer.defaultWhen) group.defaults = defaultsOf(offer, group.options);
    this.groups.push(group);
    this.#groupsById.set(group.id, group);
  }
}
