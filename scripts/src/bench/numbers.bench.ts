import type { CatalogFile } from '@configurator/contracts';
import { compile } from '../../../services/products-management/src/domain/engine/index.js';
import {
  BUDGET,
  byTurns,
  type Circuit,
  CircuitReasoner,
  edgeCount,
  millisecondsOf,
  modelOf,
  randomClicks,
} from './engine/subject.js';
import { catalogNamed } from './numbers/catalogs.js';
import { evaluating } from './numbers/evaluating.js';
import { GENERATED } from './numbers/generated.js';
import { type Benchmark, type BenchmarkContext, median, type Row, timeEach } from './runner/index.js';

const MEGABYTES = 512;
const CLICKS = 100;

/** Fails past the service's own memory budget. */
function compiled(file: CatalogFile): { circuit: Circuit; milliseconds: number } {
  const model = modelOf(file);
  const start = performance.now();
  const circuit = model && compile(model, { ...BUDGET, bytes: MEGABYTES * 2 ** 20 });
  if (!circuit || 'overBudget' in circuit) throw new Error('A catalog does not compile within the budget.');
  return { circuit, milliseconds: performance.now() - start };
}

function clicking(circuit: Circuit): () => number {
  const reasoner = new CircuitReasoner(circuit, BUDGET);
  const clicks = randomClicks(circuit).slice(0, CLICKS);
  return () => median(timeEach(clicks, (selections) => reasoner.states(selections)));
}

function ratio(
  name: string,
  [value, other]: readonly [number, number],
  baseline: string,
  atMost: number,
): Row {
  return { name, value, unit: 'ms', baseline: { name: baseline, value: other }, target: { atMost } };
}

function pcRows(context: BenchmarkContext): Row[] {
  const [parts, megane] = [
    catalogNamed(context, 'pc-parts').file,
    catalogNamed(context, 'renault-megane').file,
  ];
  const [before, pc, after, again] = [compiled(megane), compiled(parts), compiled(megane), compiled(megane)];
  const peak = process.resourceUsage().maxRSS / 1024;
  const baseline = median([before, after, again].map(({ milliseconds }) => milliseconds));
  return [
    ratio(`PC: compile to ${edgeCount(pc.circuit)} edges`, [pc.milliseconds, baseline], 'Mégane', 20),
    { name: 'PC: peak memory of the whole process', value: peak, unit: 'MB', target: { atMost: MEGABYTES } },
    ratio(
      'PC: all states after a click',
      byTurns(5, clicking(pc.circuit), clicking(after.circuit)),
      'Mégane',
      20,
    ),
  ];
}

async function blindRows(context: BenchmarkContext): Promise<Row[]> {
  const [blind, finer] = [
    catalogNamed(context, 'roller-blind').file,
    catalogNamed(context, 'roller-blind').file,
  ];
  for (const input of finer.products?.[0]?.inputs ?? []) if (input.kind === 'number') input.step = 0.1;
  const subjects = await Promise.all(
    [blind, finer, catalogNamed(context, 'pc-richmond').file].map(evaluating),
  );
  const times = subjects.map((): number[] => []);
  for (let round = 0; round < 9; round++)
    for (const [at, subject] of subjects.entries()) times[at]?.push(await subject());
  const [ofBlind = 0, ofFiner = 0, ofRichmond = 0] = times.map(median);
  const compiling = (file: CatalogFile) => (): number => millisecondsOf(() => compiled(file));
  return [
    ratio('Blind: evaluate', [ofBlind, ofRichmond], 'PC Richmond', 3),
    ratio('Blind in steps ten times finer: evaluate', [ofFiner, ofBlind], 'the blind', 15),
    ratio(
      'Blind in steps ten times finer: compile',
      byTurns(3, compiling(finer), compiling(blind)),
      'the blind',
      15,
    ),
  ];
}

export const benchmark: Benchmark = {
  title: 'Quantities, sizes and sums',
  async run(context) {
    if (context.catalogs.length === 0) context.note('Name a folder of catalogs for the PC and the blind.');
    else for (const row of [...pcRows(context), ...(await blindRows(context))]) context.report(row);
    for (const [name, make] of Object.entries(GENERATED)) {
      const { circuit, milliseconds } = compiled(make());
      context.report({
        name: `${name}: compile to ${edgeCount(circuit)} edges`,
        value: milliseconds,
        unit: 'ms',
      });
      context.report({ name: `${name}: all states after a click`, value: clicking(circuit)(), unit: 'ms' });
    }
  },
};
