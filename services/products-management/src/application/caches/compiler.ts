import type { Model } from '../../domain/engine/index.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';

/** Packed circuits, for all replicas and restarts. Those that are not kept expire. */
export interface CircuitStore {
  load(key: string): Promise<Uint8Array | undefined>;
  keep(key: string): Promise<void>;
  save(key: string, packed: Uint8Array): Promise<void>;
}

export interface Compiler {
  /** Equal for equal models, and only for those. Cheap when asked again. */
  fingerprint(model: Model): string;
  /**
   * Past the budget it gives an engine that searches. It fails only when it is aborted. What the model has in
   * common with that of an `earlier` engine is not compiled again.
   */
  compile(model: Model, product: string, signal: AbortSignal, earlier?: EngineClient): Promise<EngineClient>;
  /** An engine that needs no compile. */
  search(model: Model): EngineClient;
}
