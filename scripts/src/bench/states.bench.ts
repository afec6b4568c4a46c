import { isDeepStrictEqual } from 'node:util';
import { cnfOf } from './engine/cnf.js';
import { MiniSatPeer } from './engine/minisat.js';
import { type Product, productsOf } from './engine/products.js';
import { type Benchmark, median, percentile, timeEach } from './runner/index.js';

const PEER_MILLISECONDS = 6_000;
const CLICKS_PER_TURN = 5;

/** Both sides' times for the same clicks, taken by turns. Undefined if MiniSat runs out of its fixed heap. */
function race({
  name,
  circuit,
  reasoner,
  clicks,
}: Product): { ours: number[]; theirs: number[] } | undefined {
  const ours: number[] = [];
  const theirs: number[] = [];
  try {
    const peer = new MiniSatPeer(cnfOf(circuit), reasoner.states([]).options);
    const deadline = performance.now() + PEER_MILLISECONDS;
    for (let from = 0; from < clicks.length && performance.now() < deadline; from += CLICKS_PER_TURN) {
      for (const selections of clicks.slice(from, from + CLICKS_PER_TURN)) {
        const { states, milliseconds } = peer.states(selections);
        if (!isDeepStrictEqual(states, reasoner.states(selections).options)) {
          throw new Error(`MiniSat and the circuit disagree on ${name} after [${selections.join()}].`);
        }
        theirs.push(milliseconds);
      }
      ours.push(
        ...timeEach(clicks, (selections) => reasoner.states(selections)).slice(from, from + CLICKS_PER_TURN),
      );
    }
  } catch (error) {
    // Emscripten aborts by throwing a string.
    if (typeof error === 'string') return undefined;
    throw error;
  }
  return { ours, theirs };
}

export const benchmark: Benchmark = {
  title: 'All option states after a click, against MiniSat',
  run(context) {
    const { report, note } = context;
    for (const product of productsOf(context)) {
      const { name, reasoner, clicks } = product;
      const times = race(product);
      if (!times) note(`MiniSat cannot hold ${name} in its fixed heap.`);
      else {
        report({
          name: `${name}: MiniSat, median of ${times.theirs.length} clicks`,
          value: median(times.theirs),
          unit: 'ms',
          baseline: { name: 'circuit', value: median(times.ours) },
          target: { atLeast: 100 },
        });
      }
      const all = timeEach([...clicks, ...clicks], (selections) => reasoner.states(selections));
      report({ name: `${name}: circuit, median`, value: median(all), unit: 'ms', target: { atMost: 0.3 } });
      report({
        name: `${name}: circuit, p99`,
        value: percentile(all, 99),
        unit: 'ms',
        target: { atMost: 1 },
      });
    }
    note(
      'MiniSat is incremental and reuses every model. Only its time inside the solver counts, and its answers are checked.',
    );
  },
};
