/** For how many configurations a value stands. Any value that is not listed stands for one. */
import type { Box } from '../arithmetic/boxes.js';
import { boxesOf } from '../arithmetic/regions.js';
import type { Space } from '../network/network.js';
import type { Narrowing } from './narrowing.js';

export type Sizes = ReadonlyMap<number, bigint>;

/** With nothing given. */
export function wholeSizes(nothing: Narrowing): Sizes {
  const { portions, spaces } = nothing.network.numbers;
  const sizes = sizesOfRegions(nothing, spaces);
  for (const { value, units } of [...portions.values()].flat()) {
    if (units[0] < units[1]) sizes.set(value, pointsIn([units]));
  }
  return sizes;
}

/** Of the values that the given numbers cut. */
export function narrowedSizes(narrowing: Narrowing): Sizes {
  const sizes = sizesOfRegions(narrowing, narrowing.narrowedSpaces());
  for (const option of narrowing.units.keys()) {
    for (const { value } of narrowing.portionsOf(option)) sizes.set(value, 1n);
  }
  return sizes;
}

function sizesOfRegions(narrowing: Narrowing, spaces: readonly Space[]): Map<number, bigint> {
  const sizes = new Map<number, bigint>();
  for (const space of spaces) {
    space.regions.forEach((region, index) => {
      const points = boxesOf(region, narrowing.cutsOf(space)).reduce((sum, box) => sum + pointsIn(box), 0n);
      sizes.set(narrowing.valueOf(space, index), points);
    });
  }
  return sizes;
}

function pointsIn(box: Box): bigint {
  return box.reduce((points, [from, to]) => points * BigInt(to - from + 1), 1n);
}
