import { readFileSync } from 'node:fs';
import { compileMilliseconds, hardCatalogs, modelIn } from './engine/hard-models.js';
import { askPython, requirePython } from './engine/python.js';
import { BUDGET, circuitOf, CircuitReasoner } from './engine/subject.js';
import type { Benchmark } from './runner/index.js';

export const benchmark: Benchmark = {
  title: 'Compiling hard models, against Ganak',
  onRequest: true,
  run(context) {
    requirePython('pyganak', 'pyganak');
    for (const catalog of hardCatalogs(context)) {
      const model = modelIn(catalog);
      const value = compileMilliseconds(model);
      const dimacs = readFileSync(catalog.path.replace(/\.json$/, '.cnf'), 'utf8');
      const peer = askPython('ganak_peer.py', dimacs) as { count: string; milliseconds: number };
      const circuit = circuitOf(model);
      if (!circuit || String(new CircuitReasoner(circuit, BUDGET).count([])) !== peer.count)
        throw new Error(`Ganak and the circuit disagree on ${catalog.name}.`);
      context.report({
        name: catalog.name,
        value,
        unit: 'ms',
        baseline: { name: 'Ganak', value: peer.milliseconds },
        target: { atMost: 1 },
      });
    }
    context.note('Processor time of the first compile. Ganak only counts, and the counts are compared.');
  },
};
