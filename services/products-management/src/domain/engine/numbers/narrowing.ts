/**
 * The quantities and inputs of one question, as what they leave of each portion and region.
 * A given quantity holds if its option is selected, and a given input unless it is hidden.
 */
import { type Box, covers, united } from '../arithmetic/boxes.js';
import { HIDDEN, type Range } from '../model.js';
import type { Network, Portion, Region, Space } from '../network/network.js';
import { type Allowed, type Given, type GivenNumbers, State } from '../reasoner.js';

export class Narrowing {
  readonly units: ReadonlyMap<number, number>;
  readonly steps: ReadonlyMap<number, number>;

  constructor(
    readonly network: Network,
    { quantities = [], inputs = [] }: GivenNumbers,
  ) {
    const byOwner = (given: readonly Given[]): Map<number, number> =>
      new Map(given.map(({ of, value }) => [of, value]));
    this.units = byOwner(quantities);
    this.steps = byOwner(inputs);
  }

  /** The values of which nothing is left. */
  excluded(): number[] {
    const values: number[] = [];
    for (const [option, units] of this.units) {
      for (const portion of this.portionsOf(option))
        if (!covers(portion.units, units)) values.push(portion.value);
    }
    for (const space of this.narrowedSpaces()) {
      space.regions.forEach((region, index) => {
        if (this.boxesOf(space, region).length === 0) values.push(this.valueOf(space, index));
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

  /** What is left of the region, with one input perhaps set aside. If nothing is cut, the region's own list. */
  boxesOf({ inputs }: Space, { boxes, spans }: Region, aside?: number): readonly Box[] {
    const cuts: [place: number, step: number][] = [];
    for (let place = 0; place < inputs.length; place++) {
      const step = inputs[place] === aside ? undefined : this.steps.get(inputs[place]!);
      const span = spans[place]!;
      if (step === undefined || span[0]![0] === HIDDEN) continue;
      if (step < span[0]![0] || step > span.at(-1)![1]) return [];
      cuts.push([place, step]);
    }
    return cuts.reduce(
      (left, [place, step]) =>
        left.filter((box) => covers(box[place]!, step)).map((box) => box.with(place, [step, step])),
      boxes,
    );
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
      space.inputs.forEach((input, place) => inputs.set(input, this.stepsIn(space, wanted, place)));
    }
    return { quantities, inputs };
  }

  /** The selected and implied options that have a quantity. */
  countedIn(states: Uint8Array): number[] {
    const options: number[] = [];
    for (const state of [State.Selected, State.Implied]) {
      for (let at = states.indexOf(state); at >= 0; at = states.indexOf(state, at + 1)) options.push(at);
    }
    return options.filter((option) => this.network.numbers.quantities.has(option));
  }

  private stepsIn(space: Space, regions: readonly Region[], place: number): Range[] {
    const ranges: Range[] = [];
    for (const region of regions) {
      if (region.spans[place]![0]![0] < 0) continue;
      const boxes = this.boxesOf(space, region, space.inputs[place]);
      if (boxes === region.boxes) for (const span of region.spans[place]!) ranges.push(span);
      else for (const box of boxes) ranges.push(box[place]!);
    }
    return united(ranges);
  }
}

/** The variables of portions and regions, ascending. */
export function numberVariables({ definitions, numbers }: Network): number[] {
  const ofPortions = [...definitions].flatMap(([variable, { kind }]) =>
    kind === 'portions' ? variable : [],
  );
  return [...ofPortions, ...numbers.spaces.map(({ variable }) => variable)];
}
