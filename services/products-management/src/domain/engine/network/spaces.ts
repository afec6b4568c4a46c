/**
 * Inputs. Those that comparisons tie together are one variable, whose values are regions: sets of points of
 * which every comparison says the same, whatever the options are. So the network grows with what the rules can
 * tell apart, and not with the steps. Too many tied inputs are a variable each, cut finely enough for all the others.
 */
import { type Box, piecesOf, runsOf, type Test } from '../arithmetic/boxes.js';
import { intervalOfSteps, verdictOf } from '../arithmetic/intervals.js';
import { firstStep, regionOf } from '../arithmetic/regions.js';
import { filledComparison, inputsIn, sidesOf } from '../arithmetic/walks.js';
import { BLANK, type Comparison, HIDDEN, type Input, type Range, type Term } from '../model.js';
import { ascending, combinations, connected, productOf } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { where } from './columns.js';
import type { Extents } from './extents.js';
import { defineAs } from './formulas.js';
import { numbersOf } from './terms.js';

const MOST_INPUTS = 3;
/** How many ways to fill in the options' side of one comparison are worth a test each. */
const MOST_CASES = 5_000;
const MOST_BOXES = 1_000_000;
const BYTES_PER_BOX = 160;

/** Roughly how many points lie along the border that a comparison of these inputs draws. */
export function borderOf(named: readonly number[], inputs: readonly Input[]): number {
  const sizes = named.map((input) => inputs[input]!.steps);
  return productOf(sizes.sort(ascending).slice(0, -1));
}

export class SpaceMaker {
  private readonly cases = new Map<Comparison, Comparison[] | undefined>();

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly inputs: readonly Input[],
    private readonly comparisons: readonly Comparison[],
    private readonly extents: Extents,
  ) {}

  /** `tied` are further lists of inputs that had better share a space. */
  addSpaces(tied: readonly (readonly number[])[]): void {
    const named = this.comparisons.map((comparison) => inputsIn(sidesOf(comparison)));
    for (const inputs of connected([...named, ...tied])) {
      const together = inputs.length <= MOST_INPUTS && this.regionsOf(inputs);
      if (together) this.addSpace(inputs, together);
      else for (const input of inputs) this.addSpace([input], this.regionsOf([input])!);
    }
  }

  private addSpace(inputs: readonly number[], boxesByRegion: readonly Box[][]): void {
    for (const { length } of boxesByRegion) this.builder.meter.hold(BYTES_PER_BOX * length);
    const regions = boxesByRegion.map(regionOf);
    this.builder.spaces.push({ variable: this.builder.addVariable(regions.length), inputs, regions });
  }

  private regionsOf(inputs: readonly number[]): Box[][] | undefined {
    const { meter } = this.builder;
    const namedAmong = (comparison: Comparison): number[] =>
      inputsIn(sidesOf(comparison)).filter((input) => inputs.includes(input));
    const shared = this.comparisons.filter((comparison) => namedAmong(comparison).length > 1);
    const borders = shared.map(
      (each) => (this.casesOf(each)?.length ?? Infinity) * borderOf(namedAmong(each), this.inputs),
    );
    if (borders.reduce((sum, border) => sum + border, 0) > MOST_BOXES) return undefined;
    const runs = inputs.map((input) => {
      const own = this.comparisons.filter((comparison) => namedAmong(comparison).join() === `${input}`);
      return this.runsOf(input, own);
    });
    if (inputs.length > 1 && productOf(runs.map(({ length }) => length)) > MOST_BOXES / 10) return undefined;
    const tests = shared.flatMap((comparison) => this.testsOf(comparison, inputs));
    const regions: Box[][] = [];
    let boxesLeft = MOST_BOXES;
    for (const cell of combinations(runs)) {
      const pieces = piecesOf(cell, tests, boxesLeft, meter);
      if (!pieces) return undefined;
      boxesLeft -= pieces.length;
      const byVerdicts = new Map<string, Box[]>();
      for (const { box, verdicts } of pieces) {
        if (!byVerdicts.has(verdicts)) byVerdicts.set(verdicts, []);
        byVerdicts.get(verdicts)!.push(box);
      }
      for (const boxes of byVerdicts.values()) regions.push(boxes);
    }
    return regions;
  }

  private runsOf(input: number, comparisons: readonly Comparison[]): Range[] {
    const { steps, required, when } = this.inputs[input]!;
    const tests = comparisons.flatMap((comparison) => this.testsOf(comparison, [input]));
    const unfilled = [...(when === undefined ? [] : [HIDDEN]), ...(required ? [] : [BLANK])];
    return [
      ...unfilled.map((step): Range => [step, step]),
      ...runsOf([0, steps - 1], tests, this.builder.meter),
    ];
  }

  /** Whatever is neither among these inputs nor filled in may be anything. */
  private testsOf(comparison: Comparison, inputs: readonly number[]): Test[] {
    const isWhole = inputsIn(sidesOf(comparison)).every((input) => inputs.includes(input));
    const cases = (isWhole ? this.casesOf(comparison) : undefined) ?? [comparison];
    return cases.map(
      (each): Test =>
        (box) =>
          verdictOf(each, (reading) => {
            const steps = reading.kind === 'input' ? box[inputs.indexOf(reading.input)] : undefined;
            return steps ? intervalOfSteps(steps) : this.extents.of(reading);
          }),
    );
  }

  /** The comparison for each way in which options can fill it in. Undefined if there are too many. */
  private casesOf(comparison: Comparison): Comparison[] | undefined {
    if (this.cases.has(comparison)) return this.cases.get(comparison);
    const filled = (term: (part: Term) => Term): Comparison =>
      filledComparison(comparison, { term, input: (reading) => reading });
    const choices: (bigint[] | undefined)[] = [];
    filled((part) => {
      choices.push(numbersOf(this.builder, part, MOST_CASES));
      return part;
    });
    const cases =
      productOf(choices.map((numbers) => numbers?.length ?? MOST_CASES + 1)) > MOST_CASES
        ? undefined
        : combinations(choices.map((numbers) => numbers ?? [])).map((numbers) =>
            filled(() => numbers.shift()!),
          );
    this.cases.set(comparison, cases);
    return cases;
  }
}

/** An input is hidden exactly while its `when` is false. */
export function requireHiding(builder: NetworkBuilder, inputs: readonly Input[]): void {
  for (const space of builder.spaces) {
    space.inputs.forEach((input, place) => {
      const { when } = inputs[input]!;
      if (when === undefined) return;
      const cells = space.regions.map((region) => BigInt(firstStep(region, place)));
      const shown = where(builder, { variable: space.variable, cells }, (step) => step !== BigInt(HIDDEN));
      defineAs(builder, shown as number, when);
    });
  }
}
