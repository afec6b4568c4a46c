/**
 * A sum in the solver: a value is false if it would exceed the bound with the lightest values left to the other
 * variables. The reason is the lighter values that are false, but for those that the excess can do without.
 */
import type { Sum } from '../network/network.js';
import { NO_LITERAL, type Propagator, type Trail } from './trail.js';

interface Choice {
  readonly literal: number;
  readonly weight: number;
}

export class SumPropagator implements Propagator {
  /** By variable, the lightest first. Each variable must have exactly one value. */
  private readonly choices: Choice[][];
  /** By the literal of a value. */
  private readonly owners = new Map<number, { place: number; weight: number }>();
  private readonly most: number;

  constructor({ weights, most }: Sum, literals: readonly (readonly number[])[]) {
    this.most = most;
    this.choices = literals.map((own, place) =>
      own
        .map((literal, index) => ({ literal, weight: weights[place]![index]! }))
        .sort((a, b) => a.weight - b.weight),
    );
    this.choices.forEach((own, place) => {
      for (const { literal, weight } of own) this.owners.set(literal, { place, weight });
    });
  }

  propagate(trail: Trail): number {
    const { values } = trail;
    const lightest = this.choices.map((own) => own.find(({ literal }) => values[literal] !== -1)!);
    const room = lightest.reduce((left, { weight }) => left - weight, this.most);
    if (room < 0) {
      // A conflict needs a value that is true. Without one, ruling values out soon makes one so.
      const taken = lightest.find(({ literal }) => values[literal] === 1);
      if (taken) return taken.literal ^ 1;
    }
    for (const [place, own] of this.choices.entries()) {
      for (
        let index = own.length - 1;
        index >= 0 && own[index]!.weight > lightest[place]!.weight + room;
        index--
      ) {
        const { literal } = own[index]!;
        if (values[literal] === 1) return literal ^ 1;
        if (values[literal] === 0) trail.assign(literal ^ 1, this);
      }
      if (room < 0) break;
    }
    return NO_LITERAL;
  }

  reason(trail: Trail, literal: number, before: number): number[] {
    const denied = this.owners.get(literal ^ 1)!;
    const others = this.choices.filter((_, place) => place !== denied.place);
    const lightest = others.map((own) => own.findIndex((choice) => !trail.wasFalse(choice.literal, before)));
    let excess = others.reduce(
      (sum, own, place) => sum + own[lightest[place]!]!.weight,
      denied.weight - this.most,
    );
    return others.flatMap((own, place) => {
      const { weight, literal: kept } = own[lightest[place]!]!;
      const needed = own.findIndex((choice) => weight - choice.weight < excess);
      excess -= weight - own[needed]!.weight;
      if (needed > 1 && trail.wasFalse(kept ^ 1, before)) return kept ^ 1;
      return own.slice(0, needed).map((choice) => choice.literal);
    });
  }
}
