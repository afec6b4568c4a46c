import { type CatalogFile, catalogFileSchema } from '@configurator/contracts';
import {
  BUDGET,
  byTurns,
  type Circuit,
  circuitOf,
  CircuitReasoner,
  millisecondsOf,
  type Model,
  modelOf,
  randomClicks,
} from './engine/subject.js';
import type { Benchmark, Row } from './runner/index.js';
import { syntheticCatalog } from './synthetic-catalog.js';

const GROUPS = 50;
const ROUNDS = 3;

interface Subject {
  readonly model: Model;
  readonly circuit: Circuit;
  readonly clicks: (readonly number[])[];
}

/** `linked` ties each run of groups to the next, so that no click can be answered from a small part. */
function catalogOf(groups: number, linked: boolean): CatalogFile {
  const file = catalogFileSchema.parse(syntheticCatalog(groups));
  const links = Array.from({ length: linked ? groups / 10 - 1 : 0 }, (_, run) => ({
    id: `link${run}`,
    assert: { if: `g${10 * run + 5}:o3`, then: `g${10 * run + 10}:*` },
  }));
  const offers = Array.from({ length: groups }, (_, group) => ({ group: `g${group}` }));
  return catalogFileSchema.parse({
    ...file,
    rules: [...(file.rules ?? []), ...links],
    products: [{ id: 'product', name: 'Product', offers }],
  });
}

function subjectOf(file: CatalogFile): Subject {
  const model = modelOf(file);
  const circuit = model && circuitOf(model);
  if (!model || !circuit) throw new Error('The generated catalog does not compile.');
  return { model, circuit, clicks: randomClicks(circuit).slice(0, 100) };
}

function bytesInUse(): number {
  // Array buffers that one collection finds dead are freed by the time that the next has run.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const MEASURES: Record<string, { unit: string; measure: (subject: Subject) => number }> = {
  compile: { unit: 'ms', measure: ({ model }) => millisecondsOf(() => circuitOf(model)) },
  states: {
    unit: 'ms',
    measure({ circuit, clicks }) {
      const reasoner = new CircuitReasoner(circuit, BUDGET);
      return millisecondsOf(() => clicks.map((selections) => reasoner.states(selections))) / clicks.length;
    },
  },
  memory: {
    unit: 'MB',
    measure({ circuit }) {
      const before = bytesInUse();
      const copies = Array.from({ length: 10 }, () => new CircuitReasoner(structuredClone(circuit), BUDGET));
      return (bytesInUse() - before) / copies.length / 1e6;
    },
  },
};

function recompiling({ model, circuit }: Subject): Row {
  const edited = { ...model, constraints: model.constraints.slice(0, -1) };
  const [value, baseline] = byTurns(
    ROUNDS,
    () => millisecondsOf(() => circuitOf(edited, circuit)),
    () => millisecondsOf(() => circuitOf(edited)),
  );
  return {
    name: 'compile after an edit of one run',
    value,
    unit: 'ms',
    baseline: { name: 'anew', value: baseline },
  };
}

export const benchmark: Benchmark = {
  title: 'A catalog ten times larger',
  run({ report }) {
    for (const linked of [false, true]) {
      const small = subjectOf(catalogOf(GROUPS, linked));
      const large = subjectOf(catalogOf(10 * GROUPS, linked));
      for (const [name, { unit, measure }] of Object.entries(MEASURES)) {
        const [value, baseline] = byTurns(
          ROUNDS,
          () => measure(large),
          () => measure(small),
        );
        report({
          name: `${name}, ${100 * GROUPS} options in ${linked ? 'one piece' : 'independent runs'}`,
          value,
          unit,
          baseline: { name: `${10 * GROUPS} options`, value: baseline },
          target: { atMost: 15 },
        });
      }
      if (!linked) report(recompiling(large));
    }
  },
};
