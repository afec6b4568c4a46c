import { createHash } from 'node:crypto';
import type { Model } from '../../domain/engine/index.js';

const digests = new WeakMap<Model | Int32Array, string>();

function digestOf(thing: Model | Int32Array, contents: () => string | Int32Array): string {
  let digest = digests.get(thing);
  if (digest === undefined)
    digests.set(thing, (digest = createHash('sha256').update(contents()).digest('base64')));
  return digest;
}

/** A table that two models share is hashed once. */
export function fingerprintOf(model: Model): string {
  return digestOf(model, () => {
    const constraints = model.constraints.map((each) =>
      typeof each === 'object' && 'cells' in each
        ? { ...each, cells: digestOf(each.cells, () => each.cells) }
        : each,
    );
    return JSON.stringify({ ...model, constraints });
  });
}
