import type { Caller, Committed } from '@configurator/chassis';
import type { Impact } from '@configurator/contracts';
import type { Catalog, OpenCatalog } from '../domain/catalog/catalog.js';
import type { Plan } from '../domain/catalog/plan.js';

/** One write, and who makes it. */
export interface Editing {
  readonly catalog: OpenCatalog;
  readonly caller: Caller;
}

export interface CatalogStore {
  read<Result>(work: (catalog: Catalog) => Promise<Result>): Promise<Result>;
  /** `work` may run more than once, and its result is plain JSON. */
  write<Result>(caller: Caller, work: (catalog: OpenCatalog) => Promise<Result>): Promise<Committed<Result>>;
}

/** The products service, which may well be away. */
export interface Products {
  /** Waits a short time to hear of the newest products, so that one saved a moment ago protects its options. */
  catchUp(): Promise<{ readonly areAhead: boolean }>;
  preview(plan: Plan, catalogRevision: number, caller: Caller): Promise<Impact>;
}

/** A thing with the version that If-Match must name to change it. */
export interface Versioned<Body> {
  readonly body: Body;
  readonly etag: string;
}
