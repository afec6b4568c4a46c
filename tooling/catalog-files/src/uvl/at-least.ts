import type { Expression } from '@configurator/contracts';

const MOST_TERMS = 100_000;

/**
 * A formula that holds when `count` or more of the options are selected, or undefined if it would be huge.
 * It splits them in halves, since helper options would show to shoppers.
 */
export function atLeast(count: number, options: readonly string[]): Expression | undefined {
  let terms = 0;
  const build = (needed: number, among: readonly string[]): Expression => {
    if (needed === 1 || needed === among.length || terms > MOST_TERMS) {
      terms += among.length;
      return needed === 1 ? { any: [...among] } : { all: [...among] };
    }
    const left = among.slice(0, among.length >> 1);
    const right = among.slice(left.length);
    const ways: Expression[] = [];
    for (let taken = Math.max(0, needed - right.length); taken <= Math.min(needed, left.length); taken++) {
      if (terms > MOST_TERMS) break;
      const fromLeft = taken > 0 ? [build(taken, left)] : [];
      ways.push({ all: taken < needed ? [...fromLeft, build(needed - taken, right)] : fromLeft });
    }
    return { any: ways };
  };
  const formula = build(count, options);
  return terms > MOST_TERMS ? undefined : formula;
}
