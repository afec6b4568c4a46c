import type { Json } from './branches.js';
import type { Direction } from './schemas.js';

/** One thing that a program may rely on. Its name must stay, and its schema, if it has one, must stay fit. */
export interface Offer {
  readonly name: string;
  readonly shape?: { readonly direction: Direction; readonly schema: Json; readonly document: Json };
}

export function shaped(name: string, direction: Direction, schema: Json, document: Json = schema): Offer {
  return { name, shape: { direction, schema, document } };
}
