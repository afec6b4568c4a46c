import { type Product, productsOf } from './engine/products.js';
import {
  byTurns,
  circuitOf,
  edgeCount,
  millisecondsOf,
  optionsIn,
  seededPicker,
  type Selections,
  State,
} from './engine/subject.js';
import { type Benchmark, median, percentile, type Row, timeEach } from './runner/index.js';

const QUESTIONS = 200;

function compiling({ name, model, circuit }: Product): Row {
  const value = median(timeEach([model, model, model], (each) => circuitOf(each)));
  return {
    name: `${name}: compile to ${edgeCount(circuit)} edges`,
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

/** Every option gets a price, as most catalogs have none. Every tenth is a default. */
function pricing({ name, model, reasoner, clicks }: Product): Row[] {
  const costs = {
    options: Float64Array.from(reasoner.states([]).options, (_, option) => ((option * 7919) % 5000) - 500),
    conditions: new Float64Array(model.conditions.length).fill(700),
  };
  const open = optionsIn(reasoner, [], State.Available);
  const wishes = { defaults: open.filter((option) => option % 10 === 0), brokenWhen: [], costs };
  const ways = {
    'states alone': (selections: Selections): unknown => reasoner.states(selections),
    'states and price deltas': (selections: Selections): unknown => [
      reasoner.states(selections),
      reasoner.prices(selections, costs),
    ],
    'states, a suggestion and its deltas': (selections: Selections): unknown => [
      reasoner.states(selections),
      reasoner.suggest(selections, wishes),
    ],
  };
  type Way = keyof typeof ways;
  const perClick = (way: Way) => (): number =>
    millisecondsOf(() => clicks.forEach(ways[way])) / clicks.length;
  const compared = (way: Way, plainer: Way, atMost: number): Row => {
    const [value, baseline] = byTurns(7, perClick(way), perClick(plainer));
    return {
      name: `${name}: ${way}`,
      value,
      unit: 'ms',
      baseline: { name: plainer, value: baseline },
      target: { atMost },
    };
  };
  return [
    compared('states and price deltas', 'states alone', 3),
    compared('states, a suggestion and its deltas', 'states and price deltas', 2),
  ];
}

export const benchmark: Benchmark = {
  title: 'Compiling, counting, explaining, repairing and pricing',
  run(context) {
    for (const product of productsOf(context)) {
      const rows = [
        compiling(product),
        counting(product),
        ...explainingAndRepairing(product),
        ...pricing(product),
      ];
      for (const row of rows) context.report(row);
    }
  },
};
