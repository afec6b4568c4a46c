import type { CatalogFile } from '@configurator/contracts';
import type { Format } from './formats.js';
import type { Remarks, Place } from './faults.js';

/** Each service's part of the catalog, asked for only when it is needed. */
export interface StoredCatalog {
  options(): Promise<CatalogFile>;
  products(): Promise<CatalogFile>;
}

/** The caller brings its own, as a browser knows fewer code pages than the command. */
export interface Encoding {
  readonly name: string;
  /** Undefined if there is no encoding of this name. */
  readonly decode: (bytes: Uint8Array) => string | undefined;
}

export const TABLE_SENSES = ['allow', 'forbid'] as const;
export const MARK_MEANINGS = ['standard', 'optional', 'unavailable'] as const;

export type TableSense = (typeof TABLE_SENSES)[number];
export type MarkMeaning = (typeof MARK_MEANINGS)[number];

/** What settles the questions that a file leaves open. */
export interface ReadSettings {
  readonly format?: Format;
  readonly encoding?: Encoding;
  readonly decimal?: '.' | ',';
  readonly currency?: string;
  /** The id of the product that a sheet or a UVL model describes. */
  readonly product?: string;
  /** For a header in the file, the column that it stands for. `#` has a column or a tab ignored. */
  readonly map?: Readonly<Record<string, string>>;
  /** For a table without a title, by the name of its tab or file. */
  readonly tables?: Readonly<Record<string, TableSense>>;
  readonly marks?: Readonly<Record<string, MarkMeaning>>;
  /** The catalog in service. A sheet keeps from it all that it has no column for. */
  readonly stored?: StoredCatalog;
  /** Groups that the file lacks are about to be deleted. */
  readonly prune?: boolean;
}

export interface Context extends ReadSettings {
  readonly remarks: Remarks;
}

/** A file in the shape of a catalog, not yet checked. */
export interface Reading {
  readonly value: unknown;
  readonly locate: (path: readonly string[]) => Place;
}

type Finder = (field?: string) => Place;

/** Remembers where each part of a catalog came from, for formats that do not have the catalog's shape. */
export class Origins {
  private readonly finders = new WeakMap<object, Finder>();

  note<Part extends object>(part: Part, finder: Finder): Part {
    this.finders.set(part, finder);
    return part;
  }

  reading(value: object, whole: Place): Reading {
    const locate = (path: readonly string[]): Place => {
      let place = whole;
      let part: unknown = value;
      for (const key of [...path, undefined]) {
        if (typeof part !== 'object' || part === null) break;
        place = this.finders.get(part)?.(key) ?? place;
        part = key === undefined ? undefined : (part as Record<string, unknown>)[key];
      }
      return place;
    };
    return { value, locate };
  }
}
