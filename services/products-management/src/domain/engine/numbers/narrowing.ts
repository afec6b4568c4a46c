/**
 * The quantities and inputs of one question, as what they leave of each portion and region.
 * A given quantity holds if its option is selected, and a given input unless it is hidden.
 */
import { covers, united } from '../arithmetic/boxes.js';
import { type Cuts, isMet, type Region, stepsOf } from '../arithmetic/regions.js';
import type { Range } from '../model.js';
import type { Network, Portion, Space } from '../network/network.js';
import { type Allowed, type Given, type GivenNumbers, State } from '../reasoner.js';
import { combinations } from '../support/lists.js';

const NOTHING: ReadonlyMap<number, number> = new Map();

function byOwner(given: readonly Given[] | undefined): ReadonlyMap<number, number> {
  return given?.length ? new Map(given.map(({ of, value }) => [of, value])) : NOTHING;
}

export class Narrowing {
  readonly units: ReadonlyMap<number, number>;
  readonly steps: ReadonlyMap<number, number>;
  readonly defaults: ReadonlyMap<number, number>;

  constructor(
    readonly network: Network,
    { quantities, inputs, inputDefaults }: GivenNumbers,
  ) {
    this.units = byOwner(quantities);
    this.steps = byOwner(inputs);
    this.defaults = byOwner(inputDefaults);
  }

  /** The values of which nothing is left. */
  excluded(): number[] {
    const values: number[] = [];
    for (const [option, units] of this.units) {
      for (const portion of this.portionsOf(option))
        if (!covers(portion.units, units)) values.push(portion.value);
    }
    for (const space of this.narrowedSpaces()) {
      const cuts = this.cutsOf(space);
      space.regions.forEach((region, index) => {
        if (!isMet(region, cuts)) values.push(this.valueOf(space, index));
      });
    }
    return values;
  }

  portionsOf(option: number): readonly Portion[] {
    return this.network.numbers.portions.get(option) ?? [];
  }

  unitsOf(option: number, portion: Portion): Range {
    const units = this.units.get(option);
    return units === undefined ? portion.units : [units, units];
  }

  narrowedSpaces(): Space[] {
    return this.network.numbers.spaces.filter(({ inputs }) => inputs.some((input) => this.steps.has(input)));
  }

  valueOf(space: Space, region: number): number {
    return this.network.firstValue[space.variable]! + region;
  }

  cutsOf({ inputs }: Space): Cuts {
    return inputs.map((input) => this.steps.get(input));
  }

  /** The given steps, and as many defaults as the region has room for. */
  preferredCuts(space: Space, region: Region): Cuts {
    const given = this.cutsOf(space);
    if (this.defaults.size === 0) return given;
    const choices = space.inputs.map((input, place) => [
      ...new Set([given[place] ?? this.defaults.get(input), given[place]]),
    ]);
    const openIn = (cuts: Cuts): number => cuts.filter((step) => step === undefined).length;
    const ways = combinations(choices);
    return (
      ways.sort((one, other) => openIn(one) - openIn(other)).find((cuts) => isMet(region, cuts)) ?? given
    );
  }

  /** By value, for the regions that have no room for every default: how many they break. */
  brokenDefaults(): Map<number, number> {
    const broken = new Map<number, number>();
    for (const space of this.network.numbers.spaces) {
      if (!space.inputs.some((input) => this.defaults.has(input))) continue;
      space.regions.forEach((region, index) => {
        const cuts = this.preferredCuts(space, region);
        const lost = space.inputs.filter(
          (input, place) => this.defaults.has(input) && cuts[place] === undefined,
        );
        if (lost.length > 0) broken.set(this.valueOf(space, index), lost.length);
      });
    }
    return broken;
  }

  /** `isWanted` tells whether a value leaves a completion, whatever was given for its own variable. */
  allowed(states: Uint8Array, isWanted: (value: number) => boolean): Allowed {
    const quantities = new Map<number, Range[]>();
    for (const option of this.countedIn(states)) {
      const wanted = this.portionsOf(option).filter(({ value }) => isWanted(value));
      quantities.set(option, united(wanted.map(({ units }) => units)));
    }
    const inputs = new Map<number, Range[]>();
    for (const space of this.network.numbers.spaces) {
      const wanted = space.regions.filter((_, index) => isWanted(this.valueOf(space, index)));
      space.inputs.forEach((input, place) => {
        const others = this.cutsOf(space).with(place, undefined);
        const steps: Range[] = [];
        for (const region of wanted) for (const range of stepsOf(region, others, place)) steps.push(range);
        inputs.set(input, united(steps));
      });
    }
    return { quantities, inputs };
  }

  /** The selected and implied options that have a quantity. */
  countedIn(states: Uint8Array): number[] {
    const { quantities, counted } = this.network.numbers;
    const some = states.subarray(counted[0], counted[1] + 1);
    const options: number[] = [];
    for (const state of [State.Selected, State.Implied]) {
      for (let at = some.indexOf(state); at >= 0; at = some.indexOf(state, at + 1))
        options.push(counted[0] + at);
    }
    return options.filter((option) => quantities.has(option));
  }
}

/** The variables of portions and regions, ascending. */
export function numberVariables({ definitions, numbers }: Network): number[] {
  const ofPortions = [...definitions].flatMap(([variable, { kind }]) =>
    kind === 'portions' ? variable : [],
  );
  return [...ofPortions, ...numbers.spaces.map(({ variable }) => variable)];
}
