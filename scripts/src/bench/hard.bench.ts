import { compileMilliseconds, hardCatalogs, modelIn } from './engine/hard-models.js';
import { byTurns } from './engine/subject.js';
import type { Benchmark } from './runner/index.js';

const YARDSTICK = 'renault-megane';
const ROUNDS = 3;

export const benchmark: Benchmark = {
  title: 'Compiling hard models',
  run(context) {
    const yardstick = context.catalogs.find(({ name }) => name === YARDSTICK);
    if (!yardstick) {
      context.note(`Name a folder that has ${YARDSTICK}.json to run this.`);
      return;
    }
    const easy = modelIn(yardstick);
    for (const catalog of hardCatalogs(context)) {
      const hard = modelIn(catalog);
      const [value, baseline] = byTurns(
        ROUNDS,
        () => compileMilliseconds(hard),
        () => compileMilliseconds(easy),
      );
      context.report({
        name: catalog.name,
        value,
        unit: 'ms',
        baseline: { name: YARDSTICK, value: baseline },
        target: { atMost: 5 },
      });
    }
    context.note(`Processor time, the median of ${ROUNDS} compiles by turns.`);
  },
};
