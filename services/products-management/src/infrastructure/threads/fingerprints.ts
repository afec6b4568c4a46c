import { createHash } from 'node:crypto';
import type { Model } from '../../domain/engine/index.js';

/** What JSON would refuse, or write as empty. */
function spelledOut(_key: string, value: unknown): unknown {
  if (value instanceof Map) return [...value];
  return typeof value === 'bigint' ? `${value}n` : value;
}

/** Digests that are equal for equal models. A model, or a table that several share, is hashed once. */
export class Fingerprints {
  readonly #digests = new WeakMap<Model | Int32Array, string>();

  of(model: Model): string {
    const known = this.#digests.get(model);
    if (known) return known;
    const constraints = model.constraints.map((each) =>
      typeof each === 'object' && 'cells' in each
        ? { ...each, cells: this.#digests.get(each.cells) ?? this.#hash(each.cells, each.cells) }
        : each,
    );
    return this.#hash(model, JSON.stringify({ ...model, constraints }, spelledOut));
  }

  #hash(thing: Model | Int32Array, contents: string | Int32Array): string {
    const digest = createHash('sha256').update(contents).digest('base64');
    this.#digests.set(thing, digest);
    return digest;
  }
}
