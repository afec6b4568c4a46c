import { setTimeout as pause } from 'node:timers/promises';

/** Tries until `attempt` neither throws nor returns false, and gives its result. Past the time limit, its last error. */
export async function eventually<Result>(
  attempt: () => Result | false | Promise<Result | false>,
  { timeoutMs = 30_000, intervalMs = 25 } = {},
): Promise<Result> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const isLastTry = Date.now() >= deadline;
    try {
      const result = await attempt();
      if (result !== false) return result;
    } catch (error) {
      if (isLastTry) throw error;
    }
    if (isLastTry) throw new Error(`Still false after ${timeoutMs} ms: ${attempt.toString()}`);
    await pause(intervalMs);
  }
}
