import { valueIdsOf } from '../values/value-definition.js';
import type { Attribute, Category, CategoryIdentity } from './definitions.js';

export const MOST_LEVELS = 32;

/** The attributes that a category and its ancestors name. */
interface Demands {
  readonly required: ReadonlySet<string>;
  readonly allowed: ReadonlySet<string>;
}

/** All attributes and the tree of categories, at one moment. Immutable. */
export class Taxonomy {
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly categories: ReadonlyMap<string, Category>;
  readonly #parents: ReadonlySet<string | undefined>;
  readonly #demands = new Map<string, Demands>();
  readonly #valueIds = new Map<Attribute, ReadonlySet<string>>();

  constructor(attributes: readonly Attribute[], categories: readonly Category[]) {
    this.attributes = new Map(attributes.map((attribute) => [attribute.id, attribute]));
    this.categories = new Map(categories.map((category) => [category.id, category]));
    this.#parents = new Set(categories.map(({ parent }) => parent));
  }

  valueIds(attribute: Attribute): ReadonlySet<string> {
    const ids = this.#valueIds.get(attribute) ?? valueIdsOf(attribute);
    this.#valueIds.set(attribute, ids);
    return ids;
  }

  leaves(): CategoryIdentity[] {
    return [...this.categories.values()].map(({ id }) => id).filter((id) => this.isLeaf(id));
  }

  isLeaf(category: CategoryIdentity): boolean {
    return !this.#parents.has(category);
  }

  /** The category and its ancestors, upwards. It ends one step past the deepest level allowed, so a ring ends too. */
  lineage(id: CategoryIdentity | undefined): CategoryIdentity[] {
    const lineage: CategoryIdentity[] = [];
    for (let next = id; next !== undefined && lineage.length <= MOST_LEVELS;) {
      lineage.push(next);
      next = this.categories.get(next)?.parent;
    }
    return lineage;
  }

  demands(category: CategoryIdentity): Demands {
    const known = this.#demands.get(category);
    if (known) return known;
    const named = (field: 'required' | 'optional'): string[] =>
      this.lineage(category).flatMap((id) => this.categories.get(id)?.[field] ?? []);
    const required = new Set(named('required'));
    const demands = { required, allowed: new Set([...required, ...named('optional')]) };
    this.#demands.set(category, demands);
    return demands;
  }
}
