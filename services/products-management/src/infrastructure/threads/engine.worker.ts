import { parentPort } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { LocalEngine } from '../../domain/configurator/local-engine.js';
import { compile } from '../../domain/engine/index.js';
import { packCircuit } from './circuit-format.js';
import { Familiar } from './familiar.js';
import { type CompileJob, type CompileReply, MODELS_PER_THREAD, type QuestionJob } from './messages.js';
import { processorClock } from './processor-clock.js';

/** Every engine of the thread reads it, and each question sets it. A shopper waits by the wall clock. */
const searchBudget = { milliseconds: 0, now: (): number => performance.now() };
const familiar = new Familiar();
const engines = new LRUCache<string, LocalEngine>({ max: MODELS_PER_THREAD });

function answer({ key, method, parameters, milliseconds, compiled }: QuestionJob): unknown {
  searchBudget.milliseconds = milliseconds;
  if (compiled) engines.set(key, new LocalEngine(compiled, searchBudget));
  const engine = engines.get(key);
  if (!engine) throw new Error('This thread was never given the model.');
  return (engine[method] as (...given: unknown[]) => unknown).apply(engine, familiar.parameters(parameters));
}

function compileAndPack({ model, milliseconds, bytes, earlier, key }: CompileJob): CompileReply {
  const result = compile(model, { milliseconds, bytes, now: processorClock() }, earlier);
  return 'overBudget' in result ? result : { circuit: result, packed: packCircuit(key, result) };
}

parentPort?.on('message', (job: CompileJob | QuestionJob) => {
  parentPort?.postMessage('method' in job ? answer(job) : compileAndPack(job));
});
