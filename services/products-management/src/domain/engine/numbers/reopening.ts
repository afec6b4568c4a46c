/** For repairs: which given numbers must be given up to reach each portion and region. */
import { covers } from '../arithmetic/boxes.js';
import { isMet } from '../arithmetic/regions.js';
import type { Network } from '../network/network.js';
import type { Given, GivenNumbers, Repair } from '../reasoner.js';
import { combinations } from '../support/lists.js';
import { Narrowing } from './narrowing.js';

export class Reopening {
  /** The values that firm numbers rule out. */
  readonly excluded: number[];
  /** By value, ascending, for those that cost any: the fewest numbers, and of those the oldest. */
  readonly needs = new Map<number, readonly Given[]>();

  constructor(
    network: Network,
    private readonly given: GivenNumbers,
  ) {
    const { quantities = [], inputs = [] } = given;
    const isFirm = ({ firm }: Given): boolean => firm === true;
    const firm = new Narrowing(network, {
      quantities: quantities.filter(isFirm),
      inputs: inputs.filter(isFirm),
    });
    this.excluded = firm.excluded();
    for (const each of quantities.toSorted((one, other) => one.of - other.of)) {
      for (const { value, units } of firm.portionsOf(each.of)) {
        if (!covers(units, each.value)) this.needs.set(value, [each]);
      }
    }
    for (const space of network.numbers.spaces) {
      const own = inputs.filter((each) => space.inputs.includes(each.of) && !isFirm(each));
      const ways = combinations(own.map((each) => [[each], []]))
        .map((way) => way.flat())
        .sort((one, other) => one.length - other.length)
        .map((way) => ({
          way,
          left: new Narrowing(network, { inputs: inputs.filter((each) => !way.includes(each)) }),
        }));
      space.regions.forEach((region, index) => {
        const fewest = ways.find(({ left }) => isMet(region, left.cutsOf(space)))?.way ?? [];
        if (fewest.length > 0) this.needs.set(firm.valueOf(space, index), fewest);
      });
    }
  }

  reopened(has: (value: number) => boolean): Omit<Repair, 'options'> {
    const lost = new Set([...this.needs].flatMap(([value, numbers]) => (has(value) ? numbers : [])));
    const ownersIn = (list: readonly Given[] = []): number[] =>
      list.filter((each) => lost.has(each)).map(({ of }) => of);
    return { quantities: ownersIn(this.given.quantities), inputs: ownersIn(this.given.inputs) };
  }
}
