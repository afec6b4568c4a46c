/**
 * The values that each variable can still take. Invariant: they stand at the front of the variable's
 * stretch of `values`, so that putting back an old size undoes every removal since.
 */
import type { Network } from '../network/network.js';

export class Domains {
  readonly first: Int32Array;
  readonly sizes: Int32Array;
  readonly values: Int32Array;
  /** Pairs of a variable and its size before a change. */
  readonly trail: number[] = [];
  private readonly places: Int32Array;

  constructor({ firstValue, variableOf }: Network) {
    this.first = firstValue;
    this.sizes = firstValue.subarray(1).map((end, variable) => end - firstValue[variable]!);
    this.values = variableOf.map((_, value) => value);
    this.places = this.values.slice();
  }

  contains(variable: number, value: number): boolean {
    return this.places[value]! < this.first[variable]! + this.sizes[variable]!;
  }

  valuesOf(variable: number): Int32Array {
    const first = this.first[variable]!;
    return this.values.slice(first, first + this.sizes[variable]!).sort();
  }

  /** Removes the values of `list[from]` up to `list[to]`, which are distinct, or else all the others. */
  filter(variable: number, list: Int32Array, from: number, to: number, keepListed: boolean): void {
    const first = this.first[variable]!;
    const size = this.sizes[variable]!;
    let listed = 0;
    for (let at = from; at < to; at++) {
      if (!this.contains(variable, list[at]!)) continue;
      this.move(list[at]!, keepListed ? first + listed : first + size - 1 - listed);
      listed++;
    }
    this.shrink(variable, keepListed ? listed : size - listed);
  }

  /** Keeps the values whose mark is `mark`. */
  keepMarked(variable: number, marks: Int32Array, mark: number): void {
    const first = this.first[variable]!;
    let kept = 0;
    for (let place = first; place < first + this.sizes[variable]!; place++) {
      if (marks[this.values[place]!] === mark) this.move(this.values[place]!, first + kept++);
    }
    this.shrink(variable, kept);
  }

  keep(variable: number, isKept: (value: number) => boolean): void {
    const first = this.first[variable]!;
    let kept = 0;
    for (let place = first; place < first + this.sizes[variable]!; place++) {
      if (isKept(this.values[place]!)) this.move(this.values[place]!, first + kept++);
    }
    this.shrink(variable, kept);
  }

  undo(trailLength: number): void {
    const { trail, sizes } = this;
    while (trail.length > trailLength) {
      const size = trail.pop()!;
      sizes[trail.pop()!] = size;
    }
  }

  private shrink(variable: number, size: number): void {
    if (size === this.sizes[variable]) return;
    this.trail.push(variable, this.sizes[variable]!);
    this.sizes[variable] = size;
  }

  private move(value: number, place: number): void {
    const { values, places } = this;
    const displaced = values[place]!;
    values[places[value]!] = displaced;
    places[displaced] = places[value]!;
    values[place] = value;
    places[value] = place;
  }
}
