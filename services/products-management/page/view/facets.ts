import type { Option } from '../session/menu.js';
import { own } from '../session/records.js';

/** Something to filter and sort a group by: a property, or the price. */
export interface Facet {
  readonly id: string;
  readonly name: string;
  /** Its texts, to pick from. A facet without any is of numbers. */
  readonly texts: readonly string[];
  readonly of: (option: Option) => number | string | readonly string[] | undefined;
}

export interface Filter {
  readonly text?: string;
  readonly from?: number;
  readonly to?: number;
}

export function facetsOf(options: readonly Option[], locale: string): Facet[] {
  const texts = new Map<string, Set<string>>();
  for (const { properties = {} } of options)
    for (const [id, value] of Object.entries(properties)) {
      const known = texts.get(id) ?? new Set();
      texts.set(id, known);
      if (typeof value !== 'number') for (const text of [value].flat()) known.add(text);
    }
  const collator = new Intl.Collator(locale, { numeric: true });
  return [...texts].map(([id, values]) => ({
    id,
    name: id.charAt(0).toUpperCase() + id.slice(1).replaceAll(/[-_]/g, ' '),
    texts: [...values].sort((one, other) => collator.compare(one, other)),
    of: ({ properties }) => own(properties, id),
  }));
}

export function isSet({ text, from, to }: Filter = {}): boolean {
  return (text ?? from ?? to) !== undefined;
}

export function passes(
  option: Option,
  facet: Facet,
  { text, from = -Infinity, to = Infinity }: Filter = {},
): boolean {
  const value = facet.of(option);
  if (text !== undefined) return [value].flat().includes(text);
  return typeof value === 'number' && value >= from && value <= to;
}

/** Options without such a number come last, either way. */
export function sortedBy(options: readonly Option[], facet: Facet, direction: 1 | -1): Option[] {
  return options
    .map((option) => {
      const value = facet.of(option);
      return { option, rank: typeof value === 'number' ? value * direction : Number.MAX_VALUE };
    })
    .sort((one, other) => one.rank - other.rank)
    .map(({ option }) => option);
}
