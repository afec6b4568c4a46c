/**
 * Quantities and rates. Beside the variable of such an option stands a second one, whose values are portions:
 * an option, a stretch of its quantities that no comparison tells apart, and which of its conditions hold.
 * A given quantity rules out the option's other portions alone, so it says nothing about the option's rivals.
 */
import { runsOf, type Test } from '../arithmetic/boxes.js';
import { intervalOfSteps, verdictOf } from '../arithmetic/intervals.js';
import { readingsIn, sidesOf } from '../arithmetic/walks.js';
import type { Comparison, Model, Range, Term } from '../model.js';
import { ascending, range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { addProjection } from './columns.js';
import type { Extents } from './extents.js';
import { optionAt } from './network.js';
import { ratesOf } from './rates.js';

const BYTES_PER_PORTION = 96;

function optionsCountedIn(terms: readonly Term[]): Set<number> {
  const sums = terms.flatMap(readingsIn).filter((reading) => reading.kind === 'sum');
  return new Set(sums.flatMap(({ each, weights }) => (each === 'unit' ? [...weights.keys()] : [])));
}

export function addPortions(
  builder: NetworkBuilder,
  model: Model,
  comparisons: readonly Comparison[],
  extents: Extents,
): void {
  const { quantities = new Map<number, Range>(), rates = new Map<number, number[]>(), charges = [] } = model;
  const stretchesOf = splitter(builder, comparisons, extents);
  const priced = optionsCountedIn(charges.flatMap((charge) => (charge.kind === 'per' ? [charge.per] : [])));
  const owners = new Set(
    [...quantities.keys(), ...rates.keys()].map((option) => builder.variableOfOption(option)),
  );
  for (const owner of [...owners].sort(ascending)) {
    const first = builder.variableOf.length;
    const places = [0];
    for (const place of range(1, builder.sizeOf(owner))) {
      const option = optionAt(builder.firstValue[owner]! + place, owner);
      const stretches = stretchesOf(option, quantities.get(option) ?? [1, 1], priced.has(option));
      const portions = stretches.flatMap((units) => {
        const own = ratesOf(model, option, units, extents);
        builder.meter.hold(BYTES_PER_PORTION * own.length);
        return own.map((rate) => ({ value: first + places.push(place) - 1, units, rate }));
      });
      builder.portions.set(option, portions);
    }
    const variable = builder.addVariable(places.length);
    const definition = { kind: 'portions', owner, places: Int32Array.from(places) } as const;
    builder.definitions.set(variable, definition);
    builder.derive(owner, [variable], (placeOf) => places[placeOf(variable)]!);
    addProjection(builder, variable, owner, definition.places);
  }
}

/** A quantity that a charge multiplies by is split into single units. */
function splitter(
  { meter }: NetworkBuilder,
  comparisons: readonly Comparison[],
  extents: Extents,
): (option: number, whole: Range, priced: boolean) => Range[] {
  const counted = comparisons.map((comparison) => optionsCountedIn(sidesOf(comparison)));
  return (option, whole, priced) => {
    if (whole[0] === whole[1]) return [whole];
    if (priced) return runsOf(whole, [() => undefined], meter);
    const tests = comparisons
      .filter((_, index) => counted[index]!.has(option))
      .map(
        (comparison): Test =>
          ([units]) =>
            verdictOf(comparison, (reading) => extents.given(reading, option, intervalOfSteps(units!)!)),
      );
    return runsOf(whole, tests, meter);
  };
}
