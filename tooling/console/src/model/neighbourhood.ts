import { groupOf } from '@configurator/catalog-files/parsing/references.js';
import type { CatalogIndex } from './catalog-index.js';

/** `either` is a requirement that another option can meet too. */
type Tie = 'requires' | 'either' | 'excludes' | 'rule';

export interface Link {
  /** The group or option in the middle. */
  readonly inner: string;
  /** An option, or for the tie `rule` a rule. */
  readonly outer: string;
  readonly tie: Tie;
}

export interface Neighbourhood {
  /** The options that need the centre, and the rules that name it. */
  readonly incoming: Link[];
  /** What the centre needs, and what it cannot go with. */
  readonly outgoing: Link[];
}

function distinct(links: Link[]): Link[] {
  return [...new Map(links.map((link) => [`${link.inner} ${link.outer} ${link.tie}`, link])).values()];
}

/** All that is one step from a group or `group:option`. */
export function neighbourhoodOf(
  index: CatalogIndex,
  centre: string,
  rules: readonly string[],
): Neighbourhood {
  const inside = (id: string): boolean => id === centre || groupOf(id) === centre;
  const [needing, needed, excluded]: [Link[], Link[], Link[]] = [[], [], []];
  for (const [id, { requires = [], excludes = [] }] of index.options) {
    for (const { anyOf } of requires)
      for (const other of anyOf) {
        const tie = anyOf.length > 1 ? 'either' : 'requires';
        if (inside(id)) needed.push({ inner: id, outer: other, tie });
        else if (inside(other)) needing.push({ inner: other, outer: id, tie });
      }
    for (const other of excludes) {
      if (inside(id)) excluded.push({ inner: id, outer: other, tie: 'excludes' });
      else if (inside(other)) excluded.push({ inner: other, outer: id, tie: 'excludes' });
    }
  }
  const naming = rules.map((outer): Link => ({ inner: centre, outer, tie: 'rule' }));
  return { incoming: distinct([...naming, ...needing]), outgoing: distinct([...needed, ...excluded]) };
}

/** The options that exclude this one. It holds both ways, but is stored with them. */
export function excludersOf(index: CatalogIndex, reference: string): string[] {
  return [...index.options].filter(([, { excludes }]) => excludes?.includes(reference)).map(([id]) => id);
}

/** Groups by how many requirements, exclusions and rules touch them, the busiest first. */
export function busiestGroups(index: CatalogIndex): [group: string, ties: number][] {
  const ties = new Map<string, number>();
  const note = (reference: string): void => {
    const group = groupOf(reference);
    ties.set(group, (ties.get(group) ?? 0) + 1);
  };
  for (const [id, { requires = [], excludes = [] }] of index.options)
    for (const other of [...requires.flatMap(({ anyOf }) => anyOf), ...excludes]) [id, other].forEach(note);
  for (const { groups } of index.rules) groups.forEach(note);
  return [...ties].sort(([, one], [, other]) => other - one);
}
