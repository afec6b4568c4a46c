import { parentPort } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { LocalEngine } from '../../domain/configurator/local-engine.js';
import { compile } from '../../domain/engine/index.js';
import { type CompileJob, MODELS_PER_THREAD, type QuestionJob } from './messages.js';

const now = (): number => performance.now();
const engines = new LRUCache<string, LocalEngine>({ max: MODELS_PER_THREAD });

function answer({ key, method, parameters, milliseconds, compiled }: QuestionJob): unknown {
  if (compiled) engines.set(key, new LocalEngine(compiled, { milliseconds, now }));
  const engine = engines.get(key);
  if (!engine) throw new Error('This thread was never given the model.');
  return (engine[method] as (...given: unknown[]) => unknown).apply(engine, parameters);
}

parentPort?.on('message', (job: CompileJob | QuestionJob) => {
  parentPort?.postMessage(
    'method' in job
      ? answer(job)
      : compile(job.model, { milliseconds: job.milliseconds, bytes: job.bytes, now }),
  );
});
