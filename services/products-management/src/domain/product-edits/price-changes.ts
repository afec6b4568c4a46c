import { same } from '@configurator/shared-kernel';
import { amountsIn, type Grid, type PriceList, type Surcharge } from '../products/price-list.js';

/** Names one figure of a price list. */
interface Figure {
  readonly kind: 'base' | 'option' | 'override' | 'surcharge' | 'input';
  readonly id: string;
  readonly detail?: string;
  readonly percent?: true;
}

export interface PriceChange extends Figure {
  readonly currency: string;
  readonly before?: number;
  readonly after?: number;
}

type Valued = [Figure, number | undefined];

function cellsOf({ upTo: [rows = [], columns = []], amounts }: Grid): [string, number][] {
  return amounts.flatMap((row, at): [string, number][] =>
    Array.isArray(row)
      ? row.map((amount, index) => [`up to ${rows[at]} × ${columns[index]}`, amount])
      : [[`up to ${rows[at]}`, row]],
  );
}

function surchargeFigures({ id, charge }: Surcharge): Valued[] {
  const figure = { kind: 'surcharge', id } as const;
  switch (charge.kind) {
    case 'amount':
      return [[charge.per ? { ...figure, detail: 'per unit' } : figure, charge.amount]];
    case 'percent':
      return [[{ ...figure, percent: true }, charge.percent]];
    case 'grid':
      return cellsOf(charge.grid).map(([detail, amount]) => [{ ...figure, detail }, amount]);
  }
}

/** Leaves out each part that the other list has the same. */
function figuresOf(list: PriceList | undefined, other: PriceList | undefined): Map<string, Valued> {
  if (!list) return new Map();
  const own = <Part extends keyof PriceList>(part: Part): PriceList[Part] | undefined =>
    same(list[part], other?.[part]) ? undefined : list[part];
  const figures: Valued[] = [
    [{ kind: 'base', id: 'base' }, own('base')],
    ...amountsIn(own('options')).map(([id, amount]): Valued => [{ kind: 'option', id }, amount]),
    ...(own('overrides') ?? []).flatMap(({ id, options: amounts }) =>
      amountsIn(amounts).map(([detail, amount]): Valued => [{ kind: 'override', id, detail }, amount]),
    ),
    ...(own('surcharges') ?? []).flatMap(surchargeFigures),
    ...Object.entries(own('inputs') ?? {}).flatMap(([id, { amount, perUnit }]): Valued[] => [
      [{ kind: 'input', id }, amount],
      [{ kind: 'input', id, detail: 'per unit' }, perUnit],
    ]),
  ];
  return new Map(figures.map((valued) => [Object.values(valued[0]).join(), valued]));
}

function listChanges(currency: string, earlier?: PriceList, later?: PriceList): PriceChange[] {
  const [was, is] = [figuresOf(earlier, later), figuresOf(later, earlier)];
  return [...new Map([...was, ...is])].flatMap(([key, [figure]]) => {
    const [before, after] = [was.get(key)?.[1], is.get(key)?.[1]];
    return before === after ? [] : { currency, ...figure, before, after };
  });
}

/** Each amount that changes, comes or goes. */
export function priceChanges(
  before: readonly PriceList[] = [],
  after: readonly PriceList[] = [],
): PriceChange[] {
  const [was, is] = [before, after].map((lists) => new Map(lists.map((list) => [list.currency, list])));
  const currencies = new Set([...before, ...after].map(({ currency }) => currency));
  return [...currencies].flatMap((currency) => listChanges(currency, was?.get(currency), is?.get(currency)));
}
