import {
  ANY,
  type Costs,
  type Formula,
  type Group,
  listCell,
  type Model,
  NONE,
  type Table,
} from '../index.js';
import { range } from '../support/lists.js';
import { optionsOfGroup } from './brute-force.js';

export class Random {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** Up to `most` distinct items, in random order. */
  some<Item>(items: readonly Item[], most: number): Item[] {
    const left = [...items];
    return range(0, Math.min(this.below(most + 1), items.length)).flatMap(() =>
      left.splice(this.below(left.length), 1),
    );
  }
}

/** At most 11 options, with every construct, degenerate ones included. */
export function randomModel(random: Random): Model {
  const groups: Group[] = [];
  let options = 0;
  for (const wanted = 3 + random.below(6); options < wanted; options += groups.at(-1)!.size) {
    const size = random.pick([0, 1, 1, 1, 2, 2, 2, 3, 3, 4]);
    const max = random.below(30) === 0 ? 0 : random.pick([1, 1, 1, 1, 2, 3]);
    const min = random.below(40) === 0 ? 2 : Math.min(size, max, random.pick([0, 0, 0, 1, 1, 2]));
    groups.push({ size, min, max });
  }
  const formula = (depth: number): Formula => {
    const kind = random.below(depth === 0 ? 4 : 9);
    if (kind < 3) return random.below(options);
    if (kind === 3) return { kind: 'group', group: random.below(groups.length) };
    if (kind < 6) return { kind: 'not', part: formula(depth - 1) };
    const parts = range(0, random.pick([0, 1, 2, 2, 2, 3, 3, 3])).map(() => formula(depth - 1));
    return { kind: kind === 6 ? 'all' : 'any', parts };
  };
  const implication = (): Formula => ({
    kind: 'any',
    parts: [{ kind: 'not', part: formula(random.below(3)) }, formula(random.below(4))],
  });
  const constraints = range(0, random.below(7)).map(
    () => (random.below(3) === 0 && randomTable(random, groups)) || implication(),
  );
  return { groups, constraints, conditions: range(0, random.below(3)).map(() => formula(3)) };
}

function randomTable(random: Random, allGroups: readonly Group[]): Table | undefined {
  const groups = random.some(
    range(0, allGroups.length).filter((group) => allGroups[group]!.max <= 1),
    4,
  );
  if (groups.length === 0) return undefined;
  const lists: number[][] = [];
  const wildness = random.pick([0, 2, 6]);
  const cell = (group: number): number => {
    const values = [NONE, ...optionsOfGroup(allGroups, group)];
    if (random.below(8) >= wildness) return random.pick(values);
    return random.below(3) > 0 ? ANY : listCell(lists.push(random.some(values, 3)) - 1);
  };
  const kind = random.pick(['allow', 'forbid'] as const);
  const rows = range(0, random.below(kind === 'allow' ? 16 : 4));
  return { kind, groups, cells: Int32Array.from(rows.flatMap(() => groups.map(cell))), lists };
}

export function randomCosts(random: Random, options: number, conditions: number): Costs {
  const amounts = (length: number): Float64Array =>
    Float64Array.from({ length }, () => random.below(30) - 10);
  return { options: amounts(options), conditions: amounts(conditions) };
}
