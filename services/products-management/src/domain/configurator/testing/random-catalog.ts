import { type CatalogFile, catalogFileSchema, type Cell, type Expression } from '@configurator/contracts';
import { Random } from '../../engine/testing/random-models.js';

export class Dice extends Random {
  chance(percent: number) {
    return this.below(100) < percent;
  }

  /** Up to `most` different items, in random order. */
  override some<Item>(items: readonly Item[], most: number, least = 0) {
    const rest = [...items];
    const count = Math.min(rest.length, least + this.below(most - least + 1));
    return Array.from({ length: count }, () => rest.splice(this.below(rest.length), 1)[0]!);
  }

  times<Item>(most: number, make: (index: number) => Item, least = 0) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}

interface Shape {
  id: string;
  min: number;
  max: number;
  ids: string[];
}

const referencesIn = (shapes: Shape[]) => shapes.flatMap(({ id, ids }) => ids.map((each) => `${id}:${each}`));

export function expression(dice: Dice, shapes: Shape[], depth = 2): Expression {
  const inner = () => expression(dice, shapes, depth - 1);
  if (depth === 0 || dice.chance(20))
    return dice.chance(20) ? `${dice.pick(shapes).id}:*` : dice.pick(referencesIn(shapes));
  return dice.pick<() => Expression>([
    () => ({ all: dice.times(2, inner) }),
    () => ({ any: dice.times(3, inner, dice.chance(10) ? 0 : 2) }),
    () => ({ not: inner() }),
    () => ({ if: inner(), then: inner() }),
    () => ({ if: inner(), then: inner() }),
  ])();
}

function rule(dice: Dice, id: string, shapes: Shape[], tabled: Shape[]) {
  const columns = dice.some(tabled, 3, 1);
  if (columns.length === 0 || dice.chance(50)) return { id, assert: expression(dice, shapes) };
  const cell = ({ ids }: Shape): Cell =>
    dice.chance(25) ? dice.some([...ids, null], 3, 1) : dice.pick([...ids, null, '*']);
  const rows = (most: number) => dice.times(most, () => columns.map(cell), dice.chance(10) ? 0 : most / 2);
  const groups = columns.map((column) => column.id);
  return { id, table: dice.chance(50) ? { groups, allow: rows(8) } : { groups, forbid: rows(2) } };
}

function group(dice: Dice, { id, min, max, ids }: Shape, shapes: Shape[]) {
  const options = ids.map((option) => {
    const others = referencesIn(shapes).filter((reference) => reference !== `${id}:${option}`);
    return {
      id: option,
      name: `${option} of ${id}`,
      requires: dice.chance(25) ? dice.times(2, () => ({ anyOf: dice.some(others, 3, 1) }), 1) : undefined,
      excludes: dice.chance(20) ? dice.some(others, 2, 1) : undefined,
      retired: dice.chance(6),
    };
  });
  return { id, name: id, min, max, options };
}

function offer(dice: Dice, { id, min, max, ids }: Shape) {
  const options = dice.chance(20) ? dice.some(ids, 3, 1) : undefined;
  return {
    group: id,
    options,
    min: dice.chance(10) ? min + 1 : undefined,
    max: dice.chance(20) ? 1 + dice.below(max) : undefined,
    default: dice.some(options ?? ids, 1),
  };
}

function priceList(dice: Dice, currency: string, shapes: Shape[]) {
  const amount = () => dice.below(50) - 15;
  return {
    currency,
    base: dice.below(100),
    options: Object.fromEntries(
      dice.some(referencesIn(shapes), 10).map((reference) => [reference, amount()]),
    ),
    surcharges: dice.times(2, (index) => ({
      id: `s${index}`,
      when: expression(dice, shapes),
      amount: amount(),
    })),
    inputs: { length: { amount: amount(), perUnit: amount() } },
  };
}

/**
 * A catalog with one product, "p", that uses every construct. Now and then the catalog has lost a group or
 * an option that the product names, or a group under one of the product's own tables takes several choices.
 */
export function randomCatalog(dice: Dice): CatalogFile {
  const shapes = ['constructor', 'b', 'c', 'd'].slice(0, 3 + dice.below(2)).map((id) => ({
    id,
    min: dice.chance(30) ? 1 : 0,
    max: dice.chance(70) ? 1 : 2 + dice.below(2),
    ids: ['toString', 'x', 'y'].slice(0, 1 + dice.below(3)),
  }));
  const singles = shapes.filter(({ max }) => max === 1);
  const offered = shapes.filter((_, index) => index === 0 || dice.chance(90));
  const groups = shapes.map((shape) => group(dice, shape, shapes));
  if (dice.chance(8)) groups.pop();
  if (dice.chance(8)) groups[0]!.options.pop();
  const when = dice.chance(70) ? expression(dice, shapes, 1) : undefined;
  const product = {
    id: 'p',
    name: 'P',
    offers: offered.map((shape) => offer(dice, shape)),
    rules: dice.times(1, (index) => rule(dice, `own${index}`, offered, offered)),
    prices: ['EUR', 'USD'].map((currency) => priceList(dice, currency, shapes)),
    inputs: [{ id: 'length', name: 'Length', kind: 'number', min: 0, max: 9, when }],
  };
  const rules = dice.times(2, (index) => rule(dice, `r${index}`, shapes, singles));
  return catalogFileSchema.parse({ format: 1, groups, rules, products: [product] });
}
