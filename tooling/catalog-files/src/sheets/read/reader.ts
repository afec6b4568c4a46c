import type { Product } from '@configurator/contracts';
import type { Names } from '../../parsing/names.js';
import type { Context, Origins } from '../../parsing/reading.js';
import type { Scope } from '../cells/codecs.js';
import type { Products } from './products.js';

/** What the readers of all blocks share, once the groups and options are known. */
export interface Reader extends Context {
  readonly names: Names;
  readonly origins: Origins;
  readonly products: Products;
}

/** A product's own formulas may name its inputs. */
export function scopeOf({ names, decimal }: Reader, { inputs }: Product): Scope {
  return { names: names.withInputs(inputs), decimal };
}
