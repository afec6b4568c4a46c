import type { OptionGroup } from '../option-group/option-group.js';
import type { CatalogRule, RuleSummary } from '../rule/catalog-rule.js';
import type { Change } from './changes.js';
import type { Dependent } from './dependents.js';
import type { Positioned } from './plan.js';

/** The groups, or the rules. Lists are in order of position. */
export interface Repository<Stored extends Positioned<{ id: string }>> {
  /** Whatever their letter case. */
  named(ids: readonly Stored['definition']['id'][]): Promise<Stored[]>;
  all(): Promise<Stored[]>;
  ids(): Promise<Stored['definition']['id'][]>;
  after(position: number, limit: number): Promise<Stored[]>;
  asOf(revision: number): Promise<Stored[]>;
}

/** What a revision left behind, in figures. */
export interface Standing {
  readonly stamp: string;
  readonly groups: number;
  readonly rules: number;
}

export interface RevisionEntry {
  readonly revision: number;
  readonly at: string;
  readonly actor: string;
  readonly summary: string;
  readonly changeCount: number;
  readonly changes: Change[];
}

export interface History {
  standingAt(revision: number): Promise<Standing>;
  find(revision: number): Promise<RevisionEntry | undefined>;
  /** Newest first, each with only its first changes. */
  before(revision: number, limit: number): Promise<RevisionEntry[]>;
}

/** The catalog at one revision. */
export interface Catalog {
  readonly revision: number;
  readonly groups: Repository<OptionGroup>;
  readonly rules: Repository<CatalogRule>;
  readonly history: History;
  ruleSummaries(after: number, limit: number): Promise<{ summary: RuleSummary; position: number }[]>;
  /** Options, then rules, then products. */
  dependentsOf(claims: readonly string[]): Promise<Dependent[]>;
}

export interface Saving<Stored> {
  readonly kept: readonly { readonly before?: Stored; readonly after: Stored }[];
  readonly deleted: readonly Stored[];
}

export interface NewRevision extends Pick<RevisionEntry, 'summary' | 'changes'> {
  readonly groups: Saving<OptionGroup>;
  readonly rules: Saving<CatalogRule>;
  readonly standing: Standing;
}

/** The catalog while nobody else can change it. */
export interface OpenCatalog extends Catalog {
  /** No other write has this one, not even after a backup is restored. */
  readonly stamp: string;
  /** Stores and announces the next revision. */
  save(revision: NewRevision): Promise<void>;
}
