/**
 * Sums as the compiler reads them. What is left of one is the room under its bound, so all the choices that add
 * up to the same meet again, in whichever order its variables are decided.
 */
import type { DiagramNodes } from '../network/diagram-nodes.js';
import { ACCEPT, REJECT, type Sum } from '../network/network.js';
import type { Meter } from '../support/meter.js';
import type { Domains } from './domains.js';

const HALF = 2 ** 26;

export class Sums {
  private readonly name = new Int32Array(3);
  /** By place in the scope. */
  private readonly lightest: number[] = [];
  private readonly heaviest: number[] = [];

  constructor(
    private readonly sums: readonly Sum[],
    private readonly domains: Domains,
    private readonly nodes: DiagramNodes,
    private readonly meter: Meter,
  ) {}

  /** Removes the values that weigh too much, and numbers what is left: `ACCEPT` if nothing more can break it. */
  enforce(index: number): number {
    const { lightest, heaviest, name } = this;
    const sum = this.sums[index]!;
    let room = sum.most;
    for (let place = 0; place < sum.scope.length; place++) {
      this.weigh(sum, place);
      room -= lightest[place]!;
    }
    if (room < 0) return REJECT;
    let spread = 0;
    for (let place = 0; place < sum.scope.length; place++) {
      if (heaviest[place]! - lightest[place]! > room) this.lighten(sum, place, lightest[place]! + room);
      spread += heaviest[place]! - lightest[place]!;
    }
    if (spread <= room) return ACCEPT;
    name[0] = -3 - index;
    name[1] = Math.floor(room / HALF);
    name[2] = room % HALF;
    return this.nodes.name(name);
  }

  /** Writes the variables whose values still differ in weight, and returns how many. */
  openVariables(index: number, into: Int32Array): number {
    const { first, sizes, values } = this.domains;
    const { scope, weights } = this.sums[index]!;
    let count = 0;
    for (let place = 0; place < scope.length; place++) {
      const own = weights[place]!;
      const start = first[scope[place]!]!;
      const end = start + sizes[scope[place]!]!;
      let at = start + 1;
      while (at < end && own[values[at]! - start] === own[values[start]! - start]) at++;
      if (at < end) into[count++] = scope[place]!;
    }
    return count;
  }

  private weigh({ scope, weights }: Sum, place: number): void {
    const { first, sizes, values } = this.domains;
    const own = weights[place]!;
    const start = first[scope[place]!]!;
    const end = start + sizes[scope[place]!]!;
    let [least, most] = [Infinity, -Infinity];
    for (let at = start; at < end; at++) {
      const weight = own[values[at]! - start]!;
      if (weight < least) least = weight;
      if (weight > most) most = weight;
    }
    this.meter.work(end - start);
    this.lightest[place] = least;
    this.heaviest[place] = most;
  }

  private lighten(sum: Sum, place: number, limit: number): void {
    const variable = sum.scope[place]!;
    const start = this.domains.first[variable]!;
    const own = sum.weights[place]!;
    this.domains.keep(variable, (value) => own[value - start]! <= limit);
    this.weigh(sum, place);
  }
}
