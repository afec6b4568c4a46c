/**
 * Options are twins if only terms read them, and those find them equal. The compiler works with the first of
 * them alone, and puts "any of them" wherever that one stands. Thousands of parts are then a few classes.
 */
import { type Network, optionAt } from '../network/network.js';
import { range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';

/**
 * By the value that stands for others: for each of those, itself included, the leaves that it brings. A portion
 * brings its option's leaf, so the options of such a group bring none themselves.
 */
export type Twins = ReadonlyMap<number, readonly (readonly number[])[]>;

export interface Classes {
  readonly twins: Twins;
  /** The values that another stands for. */
  readonly spare: ReadonlySet<number>;
}

export function classesOf(network: Network, meter: Meter): Classes {
  const { firstValue, firstVariable, definitions, numbers } = network;
  const twins = new Map<number, number[][]>();
  const spare = new Set<number>();
  if (definitions.size === 0) return { twins, spare };
  const named = new Set(network.clauses.items.map((literal) => literal >> 1));
  const tabled = new Set(
    [...network.readers.values()].flatMap(({ groups, diagram }) => (diagram ? groups : [])),
  );
  const features = featuresBySource(network);
  const looksOf = (value: number): string => {
    const variable = network.variableOf[value]!;
    const places = (features.get(variable) ?? []).map((each) => each[value - firstValue[variable]!]);
    return named.has(value) ? `#${value}` : places.join();
  };
  network.groups.forEach(({ size, max }, group) => {
    if (max !== 1 || size < 2 || tabled.has(group)) return;
    const variable = firstVariable[group]!;
    const classes = new Map<string, number[][]>();
    for (const leaf of range(firstValue[variable]! + 1, firstValue[variable + 1]!)) {
      const portions = numbers.portions.get(optionAt(leaf, variable))?.map(({ value }) => value) ?? [];
      const values = [leaf, ...portions];
      const looks = values.map(looksOf).join(' ');
      meter.work(16 * values.length);
      if (!classes.has(looks)) classes.set(looks, []);
      else for (const value of values) spare.add(value);
      classes.get(looks)!.push(values);
    }
    for (const members of classes.values()) {
      const [leaf, ...portions] = members[0]!;
      twins.set(leaf!, portions.length > 0 ? [[]] : members);
      portions.forEach((portion, place) =>
        twins.set(
          portion,
          members.map((each) => [each[0]!, each[place + 1]!]),
        ),
      );
    }
    const none = firstValue[variable]!;
    const portion = numbers.portions.get(optionAt(none + 1, variable))?.[0]!.value;
    if (portion !== undefined) twins.set(none, [[]]).set(portion - 1, [[none, portion - 1]]);
  });
  return { twins, spare };
}

function featuresBySource({ definitions }: Network): Map<number, Int32Array[]> {
  const features = new Map<number, Int32Array[]>();
  for (const definition of definitions.values()) {
    if (definition.kind !== 'feature') continue;
    features.set(definition.source, [...(features.get(definition.source) ?? []), definition.places]);
  }
  return features;
}
