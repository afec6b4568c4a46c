/** Sets of points, as boxes that do not overlap. A curved border takes thousands, so they lie in one flat list. */
import { HIDDEN, type Range } from '../model.js';
import { type Box, united } from './boxes.js';

export interface Region {
  /** Box after box, the two ends of each dimension. */
  readonly ends: readonly number[];
  /** By dimension: the steps that it takes here, ascending. One that is blank or hidden is so throughout. */
  readonly spans: readonly (readonly Range[])[];
}

/** By dimension, the step that is given for it. It does not bind a dimension that is hidden. */
export type Cuts = readonly (number | undefined)[];

/** There must be a box. */
export function regionOf(boxes: readonly Box[]): Region {
  return {
    ends: boxes.flat(2),
    spans: boxes[0]!.map((_, dimension) => united(boxes.map((box) => box[dimension]!))),
  };
}

export function firstStep({ ends }: Region, dimension: number): number {
  return ends[2 * dimension]!;
}

function cutOn(region: Region, cuts: Cuts, dimension: number): number | undefined {
  return firstStep(region, dimension) === HIDDEN ? undefined : cuts[dimension];
}

/** Where the next box starts that the cuts go through, from this place on. -1 if there is none. */
function nextBox(region: Region, cuts: Cuts, from: number): number {
  const { ends, spans } = region;
  const width = 2 * spans.length;
  let at = from;
  // Each cut skips the boxes that it misses, until all of them agree on one.
  for (let dimension = 0, agreed = 0; agreed < spans.length; dimension = (dimension + 1) % spans.length) {
    const step = cutOn(region, cuts, dimension);
    const start = at;
    if (step !== undefined) {
      const span = spans[dimension]!;
      if (step < span[0]![0] || step > span[span.length - 1]![1]) return -1;
      while (at < ends.length && (step < ends[at + 2 * dimension]! || step > ends[at + 2 * dimension + 1]!))
        at += width;
    }
    if (at >= ends.length) return -1;
    agreed = at === start ? agreed + 1 : 1;
  }
  return at;
}

export function isMet(region: Region, cuts: Cuts): boolean {
  return nextBox(region, cuts, 0) >= 0;
}

/** What the cuts leave of it. */
export function boxesOf(region: Region, cuts: Cuts, most = Infinity): Box[] {
  const { ends, spans } = region;
  const boxes: Box[] = [];
  for (let at = nextBox(region, cuts, 0); at >= 0; at = nextBox(region, cuts, at + 2 * spans.length)) {
    boxes.push(
      spans.map((_, dimension) => {
        const step = cutOn(region, cuts, dimension);
        return [step ?? ends[at + 2 * dimension]!, step ?? ends[at + 2 * dimension + 1]!];
      }),
    );
    if (boxes.length === most) break;
  }
  return boxes;
}

/** The steps of a dimension that is not cut, in what the cuts leave. They may overlap. */
export function stepsOf(region: Region, cuts: Cuts, dimension: number): readonly Range[] {
  const { ends, spans } = region;
  if (firstStep(region, dimension) < 0) return [];
  if (cuts.every((_, other) => cutOn(region, cuts, other) === undefined)) return spans[dimension]!;
  const steps: [number, number][] = [];
  for (let at = nextBox(region, cuts, 0); at >= 0; at = nextBox(region, cuts, at + 2 * spans.length)) {
    const [from, to, last] = [ends[at + 2 * dimension]!, ends[at + 2 * dimension + 1]!, steps.at(-1)];
    if (last?.[1] === from - 1) last[1] = to;
    else steps.push([from, to]);
  }
  return steps;
}
