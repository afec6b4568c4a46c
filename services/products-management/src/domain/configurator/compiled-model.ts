import type { Circuit, Model, OverBudget } from '../engine/index.js';

/** What the engine may spend, unless the service's settings say otherwise. */
export const DEFAULT_BUDGETS = { compileMs: 30_000, compileMegabytes: 512, searchMs: 2_000 } as const;

export const MEGABYTE = 1024 * 1024;

/** What a reasoner is made from. It survives a structured clone. */
export type CompiledModel =
  | { readonly kind: 'circuit'; readonly circuit: Circuit }
  | { readonly kind: 'search'; readonly model: Model };

/** The circuit, or the model itself if compiling it went over budget. */
export function compiledModelOf(model: Model, compiled: Circuit | OverBudget | undefined): CompiledModel {
  return !compiled || 'overBudget' in compiled
    ? { kind: 'search', model }
    : { kind: 'circuit', circuit: compiled };
}
