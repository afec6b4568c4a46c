import { parentPort } from 'node:worker_threads';
import { compile, type Reasoner } from '../../domain/engine/index.js';
import { reasonerOf } from '../../domain/configurator/reasoning.js';
import { answerWith } from '../../domain/configurator/engine-client.js';
import type { CompileJob, QuestionJob } from './messages.js';

const now = (): number => performance.now();
const reasoners = new Map<string, Reasoner>();

function answer({ key, question, milliseconds, knowledge, forget }: QuestionJob): unknown {
  if (forget !== undefined) reasoners.delete(forget);
  if (knowledge) reasoners.set(key, reasonerOf(knowledge, { milliseconds, now }));
  const reasoner = reasoners.get(key);
  if (!reasoner) throw new Error('This thread was never given the model.');
  return answerWith(reasoner, question);
}

parentPort?.on('message', (job: CompileJob | QuestionJob) => {
  parentPort?.postMessage(
    'question' in job
      ? answer(job)
      : compile(job.model, { milliseconds: job.milliseconds, bytes: job.bytes, now }),
  );
});
