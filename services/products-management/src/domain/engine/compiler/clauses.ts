/**
 * Clauses as the compiler reads them. The literals on one variable are merged into a term, "its value is
 * among these" or "is not this", so that "A or B" narrows a group as soon as the rest has failed.
 */
import type { Network } from '../network/network.js';
import { ascending, IntegerList, listAt, type Lists, ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Domains } from './domains.js';

export const Verdict = { Broken: 0, Open: 1, Met: 2 } as const;
export type Verdict = (typeof Verdict)[keyof typeof Verdict];

export class Clauses {
  readonly count: number;
  private readonly firstTerm: Int32Array;
  /** By term: twice its variable, plus one if it is negated. */
  private readonly heads: Int32Array;
  private readonly values: Lists;

  constructor(
    network: Network,
    private readonly domains: Domains,
    meter: Meter,
  ) {
    const firstTerm = new IntegerList(meter);
    const heads = new IntegerList(meter);
    const values = new ListsBuilder(meter);
    firstTerm.push(0);
    for (let clause = 0; clause + 1 < network.clauses.starts.length; clause++) {
      const terms = termsOf(sortedAt(network.clauses, clause), network.variableOf);
      if (!terms) continue;
      for (const term of terms) {
        heads.push(term.head);
        values.add(term.values);
      }
      firstTerm.push(heads.length);
      meter.work(8 * terms.length);
    }
    this.count = firstTerm.length - 1;
    this.firstTerm = firstTerm.data;
    this.heads = heads.data;
    this.values = { starts: values.starts.data, items: values.items.data };
  }

  width(clause: number): number {
    return this.firstTerm[clause + 1]! - this.firstTerm[clause]!;
  }

  /** If only one term can still hold, makes it hold. */
  enforce(clause: number): Verdict {
    let open = 0;
    let last = 0;
    for (let term = this.firstTerm[clause]!; term < this.firstTerm[clause + 1]!; term++) {
      const meeting = this.valuesMeeting(term);
      if (meeting === 0) continue;
      if (meeting === this.domains.sizes[this.heads[term]! >> 1]) return Verdict.Met;
      open++;
      last = term;
    }
    if (open !== 1) return open === 0 ? Verdict.Broken : Verdict.Open;
    const { starts, items } = this.values;
    const head = this.heads[last]!;
    this.domains.filter(head >> 1, items, starts[last]!, starts[last + 1]!, (head & 1) === 0);
    return Verdict.Met;
  }

  /** Writes the variables that can still meet an open clause, and returns how many. */
  openVariables(clause: number, into: Int32Array): number {
    const from = this.firstTerm[clause]!;
    const to = this.firstTerm[clause + 1]!;
    if (to - from === 2) {
      into[0] = this.heads[from]! >> 1;
      into[1] = this.heads[from + 1]! >> 1;
      return 2;
    }
    let count = 0;
    for (let term = from; term < to; term++) {
      if (this.valuesMeeting(term) > 0) into[count++] = this.heads[term]! >> 1;
    }
    return count;
  }

  private valuesMeeting(term: number): number {
    const { starts, items } = this.values;
    const head = this.heads[term]!;
    let listed = 0;
    for (let at = starts[term]!; at < starts[term + 1]!; at++) {
      if (this.domains.contains(head >> 1, items[at]!)) listed++;
    }
    return head & 1 ? this.domains.sizes[head >> 1]! - listed : listed;
  }
}

interface Term {
  head: number;
  values: number[];
}

/** Most clauses are pairs. */
function sortedAt(lists: Lists, index: number): number[] {
  const start = lists.starts[index]!;
  if (lists.starts[index + 1] !== start + 2) return [...listAt(lists, index)].sort(ascending);
  const [one, other] = [lists.items[start]!, lists.items[start + 1]!];
  return one < other ? [one, other] : [other, one];
}

/** Undefined if the clause always holds. */
function termsOf(literals: readonly number[], variableOf: Int32Array): Term[] | undefined {
  const terms: Term[] = [];
  let previous = -1;
  for (const literal of literals) {
    if (literal === previous) continue;
    if ((literal ^ 1) === previous) return undefined;
    previous = literal;
    const value = literal >> 1;
    const head = 2 * variableOf[value]! + (literal & 1);
    const term = terms.at(-1);
    if (!term || term.head >> 1 !== head >> 1) terms.push({ head, values: [value] });
    else if (head & term.head & 1) return undefined;
    // "Not A" already covers every other value.
    else if (head & 1) terms[terms.length - 1] = { head, values: [value] };
    else if ((term.head & 1) === 0) term.values.push(value);
  }
  return terms;
}
