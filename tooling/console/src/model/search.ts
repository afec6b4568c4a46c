import { matcher } from '@configurator/chassis/page/text.js';

export interface Entry {
  /** A rule's id, a group's id, `group:option` or `group:*`. */
  readonly id: string;
  readonly name: string;
  readonly detail: string;
}

/** The entries that hold every word, with those of that very name or id first. */
export function search(entries: readonly Entry[], query: string): readonly Entry[] {
  const phrase = query.trim().toLowerCase();
  if (phrase === '') return entries;
  const matches = matcher(query);
  const distance = ({ id, name }: Entry): number => {
    if (name.toLowerCase() === phrase || id.toLowerCase() === phrase) return 0;
    return name.toLowerCase().startsWith(phrase) ? 1 : 2;
  };
  const found = entries.filter(({ id, name, detail }) => matches(name, id, detail));
  return found.sort((one, other) => distance(one) - distance(other));
}
