/** Numbers lists of integers in order of first appearance. Equal lists get the same number. */
import { ListsBuilder } from './lists.js';
import type { Meter } from './meter.js';

export class Interner {
  readonly lists: ListsBuilder;
  /** Open addressing. A slot is a hash, then a list's number plus one. */
  private slots: Int32Array;

  constructor(private readonly meter: Meter) {
    this.lists = new ListsBuilder(meter);
    this.slots = meter.integers(256);
  }

  intern(source: Int32Array, from = 0, to = source.length): number {
    const { slots } = this;
    const hash = hashOf(source, from, to);
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const known = slots[slot + 1]! - 1;
      if (slots[slot] === hash && this.equals(known, source, from, to)) return known;
    }
    const added = this.lists.add(source, from, to);
    slots[slot] = hash;
    slots[slot + 1] = added + 1;
    if (4 * added > slots.length) this.grow();
    return added;
  }

  private equals(list: number, source: Int32Array, from: number, to: number): boolean {
    const starts = this.lists.starts.data;
    const items = this.lists.items.data;
    const offset = starts[list]! - from;
    if (starts[list + 1] !== to + offset) return false;
    for (let at = from; at < to; at++) if (items[at + offset] !== source[at]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = this.meter.integers(2 * old.length);
    const mask = slots.length - 2;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = old[at]! & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[at]!;
      slots[slot + 1] = old[at + 1]!;
    }
    this.slots = slots;
    this.meter.release(old.byteLength);
  }
}

function hashOf(source: Int32Array, from: number, to: number): number {
  let hash = to - from;
  for (let at = from; at < to; at++) {
    hash = Math.imul(hash ^ source[at]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
