import type { Steps } from '../../domain/product-edits/steps.js';

const SLICE_MS = 5;

/** Takes the steps, and lets other requests in between. */
export async function paced<Result>(steps: Steps<Result>): Promise<Result> {
  let pausedAt = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - pausedAt < SLICE_MS) continue;
    await new Promise(setImmediate);
    pausedAt = performance.now();
  }
}
