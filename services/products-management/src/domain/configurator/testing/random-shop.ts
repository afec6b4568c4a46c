import { type CatalogFile, catalogFileSchema } from '@configurator/contracts';
import { type Dice, expression, randomCatalog } from './random-catalog.js';

export const DAYS = ['2027-01-01T00:00:00Z', '2027-02-01T02:00:00+02:00', '2027-03-01T00:00:00Z'];

function period(dice: Dice) {
  const [from, until] = dice.some(DAYS, 2, 2).sort();
  return dice.pick([{}, {}, { from }, { until }, { from, until }]);
}

/** A random catalog with stock, dates, conditional offers and defaults, overrides and percentages. Prices often tie. */
export function randomShop(dice: Dice): CatalogFile {
  const file = randomCatalog(dice);
  const product = file.products![0]!;
  const shapes = file
    .groups!.map(({ id, min, max, options }) => ({ id, min, max, ids: options.map((option) => option.id) }))
    .filter(({ ids }) => ids.length > 0);
  const references = shapes.flatMap(({ id, ids }) => ids.map((each) => `${id}:${each}`));
  const condition = () => expression(dice, shapes, 1);
  const sometimes = (percent: number) => (dice.chance(percent) ? condition() : undefined);
  const amounts = (most: number, least = 0) =>
    Object.fromEntries(dice.some(references, most, least).map((each) => [each, 15 * (dice.below(4) - 1)]));

  for (const option of file.groups!.flatMap(({ options }) => options))
    if (dice.chance(30))
      option.availability = { inStock: dice.chance(75), leadTimeDays: dice.below(9), ...period(dice) };
  for (const offer of product.offers) {
    const shape = shapes.find(({ id }) => id === offer.group);
    const ids = offer.options ?? shape?.ids ?? [];
    offer.when = sometimes(15);
    // No write accepts a min of 2 beside a max of 1, and under a `when` the engine blames the min alone.
    if (offer.when && (offer.max ?? shape?.max) === 1) offer.min = undefined;
    offer.default = dice.some(ids, 2);
    offer.defaultWhen = dice.times(2, () => ({ when: condition(), default: dice.some(ids, 2) }));
  }
  Object.assign(product.inputs![0]!, {
    min: 2,
    required: dice.chance(50),
    default: dice.pick([undefined, 4]),
  });
  product.layers = dice.times(3, (index) => ({ image: `${index}.svg`, when: sometimes(80) }));
  for (const list of product.prices!) {
    const percent = () => ({
      percent: dice.pick([10, -10, 12.5]),
      of: dice.pick([undefined, ['base'], [dice.pick(references), `${dice.pick(shapes).id}:*`]]),
    });
    list.unpriced = dice.pick(['free', 'unavailable'] as const);
    list.options = amounts(references.length, Math.max(0, references.length - 2));
    list.overrides = dice.times(2, (index) => ({
      id: `o${index}`,
      when: sometimes(70),
      options: amounts(3),
      ...period(dice),
    }));
    list.surcharges = dice.times(2, (index) => ({
      id: `s${index}`,
      when: sometimes(70),
      ...(dice.chance(50) ? { amount: 15 * (dice.below(3) - 1) } : percent()),
      ...period(dice),
    }));
  }
  return catalogFileSchema.parse(file);
}
