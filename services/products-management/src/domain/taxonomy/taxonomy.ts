import type { Attribute, Category } from '@configurator/contracts';
import type { Plan, Section } from '../product-edits/plan.js';

export const MOST_LEVELS = 32;

/** The attributes that a category and its ancestors name. */
interface Demands {
  readonly required: ReadonlySet<string>;
  readonly allowed: ReadonlySet<string>;
}

function changed<Thing extends { id: string }>(things: Iterable<Thing>, section: Section<Thing>): Thing[] {
  const kept = [...things].filter(({ id }) => !section.touched.has(id));
  return [...kept, ...section.edits.map(({ after }) => after)];
}

/** All attributes and the tree of categories, at one moment. Immutable. */
export class Taxonomy {
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly categories: ReadonlyMap<string, Category>;
  readonly #parents: ReadonlySet<string | undefined>;
  readonly #demands = new Map<string, Demands>();

  constructor(attributes: readonly Attribute[], categories: readonly Category[]) {
    this.attributes = new Map(attributes.map((attribute) => [attribute.id, attribute]));
    this.categories = new Map(categories.map((category) => [category.id, category]));
    this.#parents = new Set(categories.map(({ parent }) => parent));
  }

  /** As the plan would leave it, sound or not; this very object if the plan leaves it alone. */
  after({ attribute, category }: Plan): Taxonomy {
    if (attribute.touched.size + category.touched.size === 0) return this;
    return new Taxonomy(
      changed(this.attributes.values(), attribute),
      changed(this.categories.values(), category),
    );
  }

  isLeaf(category: string): boolean {
    return !this.#parents.has(category);
  }

  /** The category and its ancestors, upwards. It ends one step past the deepest level allowed, so a ring ends too. */
  lineage(id: string | undefined): string[] {
    const lineage: string[] = [];
    for (let next = id; next !== undefined && lineage.length <= MOST_LEVELS;) {
      lineage.push(next);
      next = this.categories.get(next)?.parent;
    }
    return lineage;
  }

  demands(category: string): Demands {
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
