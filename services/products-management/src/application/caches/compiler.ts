import type { Model } from '../../domain/engine/index.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';

export interface Compiler {
  /** Equal for equal models, and only for those. Cheap when asked again. */
  fingerprint(model: Model): string;
  /** Past the budget it gives an engine that searches. It fails only when it is aborted. */
  compile(model: Model, product: string, signal: AbortSignal): Promise<EngineClient>;
  /** An engine that needs no compile. */
  search(model: Model): EngineClient;
}
