import type { Group, Offer, Option } from '@configurator/contracts';

/** A group as one product offers it. Its options have consecutive numbers. */
export interface NumberedGroup {
  readonly number: number;
  readonly source: Group;
  readonly min: number;
  readonly max: number;
  readonly options: readonly NumberedOption[];
}

export interface NumberedOption {
  readonly number: number;
  readonly reference: string;
  readonly source: Option;
  readonly group: NumberedGroup;
}

/** Selections without repeats, oldest first. */
export interface Selections {
  readonly offered: readonly number[];
  /** Those that the product does not offer. */
  readonly notOffered: readonly string[];
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no item ${index} among ${items.length}.`);
  return item;
}

/** Many products offer one option, and they share its text. */
const references = new WeakMap<Option, string>();

function referenceOf(group: Group, option: Option): string {
  const known = references.get(option);
  if (known?.startsWith(`${group.id}:`)) return known;
  const reference = [group.id, option.id].join(':');
  references.set(option, reference);
  return reference;
}

/** Numbers what a product offers, as the engine does. It leaves out what the catalog has lost. */
export class OptionIndex {
  readonly groups: NumberedGroup[] = [];
  readonly options: NumberedOption[] = [];
  /** The defaults that can still be chosen. */
  readonly defaults: NumberedOption[] = [];
  readonly #groupsById = new Map<string, NumberedGroup>();
  readonly #optionsByReference = new Map<string, NumberedOption>();

  constructor(offers: readonly Offer[], groupOf: (id: string) => Group | undefined) {
    for (const offer of offers) {
      const source = groupOf(offer.group);
      if (source) this.#add(offer, source);
    }
  }

  group(id: string): NumberedGroup | undefined {
    return this.#groupsById.get(id);
  }

  option(reference: string): NumberedOption | undefined {
    return this.#optionsByReference.get(reference);
  }

  /** The numbers of those of these options that are offered. */
  numbers(options: readonly string[]): number[] {
    return options
      .map((reference) => this.option(reference)?.number)
      .filter((number) => number !== undefined);
  }

  references(options: readonly number[]): string[] {
    return options.map((number) => itemAt(this.options, number).reference);
  }

  read(selections: readonly string[]): Selections {
    const offered: number[] = [];
    const notOffered = new Set<string>();
    const seen = new Array<number>(this.options.length).fill(0);
    for (const reference of selections) {
      const number = this.option(reference)?.number;
      if (number === undefined) notOffered.add(reference);
      else if (seen[number] === 0) seen[number] = offered.push(number);
    }
    return { offered, notOffered: [...notOffered] };
  }

  #add(offer: Offer, source: Group): void {
    const options: NumberedOption[] = [];
    // The group may have become tighter since the offer was written.
    const min = Math.max(source.min, offer.min ?? 0);
    const max = Math.min(source.max, offer.max ?? Infinity);
    const group = { number: this.groups.length, source, min, max, options };
    const [listed, defaults] = [offer.options && new Set(offer.options), new Set(offer.default)];
    for (const each of source.options) {
      if (listed && !listed.has(each.id)) continue;
      const reference = referenceOf(source, each);
      const option = { number: this.options.length, reference, source: each, group };
      options.push(option);
      this.options.push(option);
      this.#optionsByReference.set(reference, option);
      if (defaults.has(each.id) && !each.retired) this.defaults.push(option);
    }
    this.groups.push(group);
    this.#groupsById.set(source.id, group);
  }
}
