/** Integers and lists of integers in typed arrays, which grow against a meter. */
import type { Meter } from './meter.js';

export class IntegerList {
  /** Replaced when the list grows, so read it again after a `push`. */
  data: Int32Array;
  length = 0;

  constructor(private readonly meter: Meter) {
    this.data = meter.integers(64);
  }

  push(item: number): void {
    if (this.length === this.data.length) this.grow();
    this.data[this.length++] = item;
  }

  toArray(): Int32Array {
    this.meter.hold(4 * this.length);
    return this.data.slice(0, this.length);
  }

  private grow(): void {
    const larger = this.meter.integers(2 * this.length);
    larger.set(this.data);
    this.data = larger;
    this.meter.release(4 * this.length);
  }
}

/** List `i` is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listAt({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1]);
}

export class ListsBuilder {
  readonly starts: IntegerList;
  readonly items: IntegerList;

  constructor(meter: Meter) {
    this.starts = new IntegerList(meter);
    this.items = new IntegerList(meter);
    this.starts.push(0);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** Returns the new list's index. */
  add(source: ArrayLike<number>, from = 0, to = source.length): number {
    for (let at = from; at < to; at++) this.items.push(source[at]!);
    this.starts.push(this.items.length);
    return this.count - 1;
  }

  build(): Lists {
    return { starts: this.starts.toArray(), items: this.items.toArray() };
  }
}

export function packLists(lists: Iterable<ArrayLike<number>>, meter: Meter): Lists {
  const builder = new ListsBuilder(meter);
  for (const list of lists) builder.add(list);
  return builder.build();
}

/** For each item below `count`: the lists that have it, ascending. */
export function transposed({ starts, items }: Lists, count: number, meter: Meter): Lists {
  const ends = meter.integers(count + 1);
  for (let at = 0; at < items.length; at++) ends[items[at]!]!++;
  for (let item = 0; item < count; item++) ends[item + 1]! += ends[item]!;
  const lists = meter.integers(items.length);
  for (let at = items.length - 1, list = starts.length - 2; at >= 0; at--) {
    while (starts[list]! > at) list--;
    lists[--ends[items[at]!]!] = list;
  }
  return { starts: ends, items: lists };
}

export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}

export function ascending(left: number, right: number): number {
  return left - right;
}

/** Every way to take one item of each list. The last list changes fastest. */
export function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
}

export function productOf(factors: readonly number[]): number {
  return factors.reduce((product, factor) => product * factor, 1);
}

/** Joins the lists that share an item, directly or through others. Each result ascends. */
export function connected(lists: readonly (readonly number[])[]): number[][] {
  const setOf = new Map<number, number[]>();
  for (const list of lists) {
    const joined = [...new Set(list.flatMap((item) => setOf.get(item) ?? item))].sort(ascending);
    for (const item of joined) setOf.set(item, joined);
  }
  return [...new Set(setOf.values())];
}
