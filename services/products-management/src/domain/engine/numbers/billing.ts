/** What the bills of one tariff come to under one set of amounts: the least in what is left of their regions. */
import type { Box } from '../arithmetic/boxes.js';
import { boxesOf } from '../arithmetic/regions.js';
import { BLANK, type Range } from '../model.js';
import type { Bill, Item, Tariff } from '../network/network.js';
import { combinations } from '../support/lists.js';
import { ChargeMinimiser, type Least } from './least-charge.js';
import type { Narrowing } from './narrowing.js';

const MOST_REMEMBERED = 16;

interface Billed {
  /** It leaves out the bills of regions that are ruled out. */
  readonly bills: ReadonlyMap<Bill, Least>;
  readonly exact: boolean;
}

interface RegionWork {
  readonly boxes: Box[];
  readonly alone: Map<Item, Least>;
  /** Where the first bill is cheapest. */
  point?: Box;
}

export class Billing {
  private readonly minimiser: ChargeMinimiser;
  /** By the steps, the latest last. Most questions come with none, or with those of a question before. */
  private readonly recent = new Map<string, Billed>();

  constructor(
    readonly tariff: Tariff,
    amounts: readonly (readonly number[])[],
  ) {
    this.minimiser = new ChargeMinimiser(tariff.inputs, amounts);
  }

  billed(narrowing: Narrowing): Billed {
    const { inputs, space } = this.tariff;
    const owners = [...inputs, ...(space?.inputs ?? [])];
    const key = owners.map((input) => [narrowing.steps.get(input), narrowing.defaults.get(input)]).join();
    const billed = this.recent.get(key) ?? this.workOut(narrowing);
    this.recent.delete(key);
    this.recent.set(key, billed);
    for (const oldest of [...this.recent.keys()].slice(0, -MOST_REMEMBERED)) this.recent.delete(oldest);
    return billed;
  }

  private workOut(narrowing: Narrowing): Billed {
    const { tariff, minimiser } = this;
    const regions = new Map<number, RegionWork>();
    const bills = new Map<Bill, Least>();
    let exact = tariff.inputs.every(
      (input) => narrowing.steps.has(input) || !this.isJudgedElsewhere(narrowing, input),
    );
    for (const bill of tariff.bills) {
      const region: RegionWork = regions.get(bill.region) ?? {
        boxes: this.boxesIn(narrowing, bill.region),
        alone: new Map(),
      };
      regions.set(bill.region, region);
      if (region.boxes.length === 0) continue;
      const least = this.leastOf(bill.items, region.boxes, region.alone);
      bills.set(bill, least);
      exact &&= least.exact;
      // Separate bills are due together, so their least costs add up only if one point has them all.
      if (!tariff.joint && bill.items.length > 0)
        exact &&= minimiser.bound(bill.items, (region.point ??= least.point)) === least.cost;
    }
    return { bills, exact };
  }

  /** Many bills share an item, and mostly all items are cheapest at the same point. */
  private leastOf(items: readonly Item[], boxes: readonly Box[], alone: Map<Item, Least>): Least {
    const each = items.map((item) => {
      if (!alone.has(item)) alone.set(item, this.minimiser.least([item], boxes));
      return alone.get(item)!;
    });
    const [first] = each;
    const agrees = ({ point, exact }: Least): boolean =>
      exact && point.every(([step], place) => step === first!.point[place]![0]);
    if (each.length === 1) return first!;
    if (!first || !each.every(agrees)) return this.minimiser.least(items, boxes);
    return { ...first, cost: each.reduce((sum, { cost }) => sum + cost, 0) };
  }

  private boxesIn(narrowing: Narrowing, region: number): Box[] {
    const { inputs, space } = this.tariff;
    const within = space
      ? boxesOf(space.regions[region]!, narrowing.preferredCuts(space, space.regions[region]!))
      : [[]];
    const places = inputs.map((input) => space?.inputs.indexOf(input) ?? -1);
    const outside = combinations(
      inputs.map((input, index): Range[] =>
        places[index]! < 0 ? this.rangesOf(narrowing, input) : [[0, 0]],
      ),
    );
    return within.flatMap((box) =>
      outside.map((rest) => rest.map((steps, index) => box[places[index]!] ?? steps)),
    );
  }

  /** An optional input that no constraint names stays blank until it is given. */
  private rangesOf(narrowing: Narrowing, input: number): Range[] {
    const { steps, required } = narrowing.network.numbers.inputs[input]!;
    const step = narrowing.steps.get(input) ?? narrowing.defaults.get(input);
    if (step !== undefined) return [[step, step]];
    const [blank, filled]: [Range, Range] = [
      [BLANK, BLANK],
      [0, steps - 1],
    ];
    if (required) return [filled];
    return this.isJudgedElsewhere(narrowing, input) ? [blank, filled] : [blank];
  }

  /** Then the bills do not know which of its steps are allowed. */
  private isJudgedElsewhere({ network }: Narrowing, input: number): boolean {
    return !this.tariff.space && network.numbers.spaces.some(({ inputs }) => inputs.includes(input));
  }
}
