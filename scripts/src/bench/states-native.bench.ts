import { cnfOf } from './engine/cnf.js';
import { type Product, productsOf } from './engine/products.js';
import { askPython, requirePython } from './engine/python.js';
import { optionsIn, State } from './engine/subject.js';
import { type Benchmark, median, timeEach } from './runner/index.js';

const CLICKS = 15;

interface PeerResult {
  readonly name: string;
  /** `settled` counts the blocked and the implied options. */
  readonly clicks: { readonly milliseconds: number; readonly settled: number }[];
}

function fastestPeer({ name, circuit, reasoner, clicks: all }: Product): {
  name: string;
  milliseconds: number;
} {
  const clicks = all.slice(0, CLICKS);
  const alive = [State.Available, State.Implied].flatMap((state) => optionsIn(reasoner, [], state));
  const input = JSON.stringify({ ...cnfOf(circuit), alive, clicks });
  const results = askPython('python_sat_peer.py', input) as PeerResult[];
  const settled = clicks.map(
    (selections) =>
      [State.Blocked, State.Implied].flatMap((state) => optionsIn(reasoner, selections, state)).length,
  );
  const timed = results.map((result) => {
    if (result.clicks.some((click, index) => click.settled !== settled[index])) {
      throw new Error(`${result.name} and the circuit disagree on ${name}.`);
    }
    return { name: result.name, milliseconds: median(result.clicks.map((click) => click.milliseconds)) };
  });
  return timed.reduce((best, next) => (next.milliseconds < best.milliseconds ? next : best));
}

export const benchmark: Benchmark = {
  title: 'All option states after a click, against native solvers',
  onRequest: true,
  run(context) {
    requirePython('pysat', 'python-sat');
    for (const product of productsOf(context)) {
      const time = (): number[] =>
        timeEach(product.clicks, (selections) => product.reasoner.states(selections)).slice(0, CLICKS);
      const before = time();
      const peer = fastestPeer(product);
      context.report({
        name: `${product.name}: ${peer.name}, median`,
        value: peer.milliseconds,
        unit: 'ms',
        baseline: { name: 'circuit', value: median([...before, ...time(), ...time()]) },
        target: { atLeast: 500 },
      });
    }
    context.note('The fastest of three solvers of python-sat, counting only its time inside the solver.');
  },
};
