import { type Product, productsOf } from './engine/products.js';
import { byTurns, circuitOf, millisecondsOf, optionsIn, seededPicker, State } from './engine/subject.js';
import { type Benchmark, median, percentile, type Row, timeEach } from './runner/index.js';

const QUESTIONS = 200;

function compiling({ name, model, circuit }: Product): Row {
  const value = median(timeEach([model, model, model], circuitOf));
  return {
    name: `${name}: compile to ${circuit.isAnd.length} nodes`,
    value,
    unit: 'ms',
    target: { atMost: 1000 },
  };
}

function counting({ name, reasoner, clicks }: Product): Row {
  const value = median(timeEach([...clicks, ...clicks], (selections) => reasoner.count(selections)));
  return { name: `${name}: count, median`, value, unit: 'ms', target: { atMost: 0.5 } };
}

/** For a random blocked option after each click. */
function explainingAndRepairing({ name, reasoner, clicks }: Product): Row[] {
  const pick = seededPicker();
  const questions = clicks.slice(0, QUESTIONS).flatMap((selections) => {
    const option = pick(optionsIn(reasoner, selections, State.Blocked));
    return option === undefined ? [] : [{ selections, option }];
  });
  if (questions.length === 0) return [];
  const times = {
    explain: timeEach(questions, ({ selections, option }) => {
      if (typeof reasoner.explain(selections, { kind: 'blocked', option }) !== 'object')
        throw new Error(`No explanation on ${name}.`);
    }),
    repair: timeEach(questions, ({ selections, option }) => reasoner.repair(selections, [option])),
  };
  return Object.entries(times).map(([question, samples]) => ({
    name: `${name}: ${question}, p95`,
    value: percentile(samples, 95),
    unit: 'ms',
    target: { atMost: 20 },
  }));
}

/** Every option gets a price, as most catalogs have none. */
function pricing({ name, model, reasoner, clicks }: Product): Row {
  const costs = {
    options: Float64Array.from(reasoner.states([]).options, (_, option) => ((option * 7919) % 5000) - 500),
    conditions: new Float64Array(model.conditions.length).fill(700),
  };
  const perClick = (work: (selections: readonly number[]) => unknown) => (): number =>
    millisecondsOf(() => clicks.forEach((selections) => work(selections))) / clicks.length;
  const [priced, plain] = byTurns(
    7,
    perClick((selections) => [reasoner.states(selections), reasoner.prices(selections, costs)]),
    perClick((selections) => reasoner.states(selections)),
  );
  return {
    name: `${name}: states and price deltas`,
    value: priced,
    unit: 'ms',
    baseline: { name: 'states alone', value: plain },
    target: { atMost: 3 },
  };
}

export const benchmark: Benchmark = {
  title: 'Compiling, counting, explaining, repairing and pricing',
  run(context) {
    for (const product of productsOf(context)) {
      const rows = [
        compiling(product),
        counting(product),
        ...explainingAndRepairing(product),
        pricing(product),
      ];
      for (const row of rows) context.report(row);
    }
  },
};
