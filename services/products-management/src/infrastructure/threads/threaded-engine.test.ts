import { expect, it } from '@jest/globals';
import { ThreadPool } from './thread-pool.js';
import { ThreadedEngine } from './threaded-engine.js';

it("answers a shopper while another's slow repairs of the same product are still running", async () => {
  const slow: ((answer: unknown) => void)[] = [];
  // A repair that keeps option 9 needs the whole budget, and ends when the test says so.
  const call = async ({ method, parameters, milliseconds }) => {
    if (method !== 'repair' || !parameters[1].includes(9)) return method;
    return milliseconds < 60_000 ? 'unknown' : new Promise((resolve) => slow.push(resolve));
  };
  const pool = new ThreadPool(2, () => ({ isAlive: true, stop() {}, models: new Map(), call }));
  const model = { groups: [], constraints: [], conditions: [] };
  const engine = new ThreadedEngine({ kind: 'search', model }, 'model', pool, 60_000);

  const repairs = Array.from({ length: 6 }, () => engine.repair([1], [9]));
  expect([await engine.states([1]), await engine.repair([1], [2])]).toEqual(['states', 'repair']);
  for (const repair of repairs) {
    expect(slow).toHaveLength(1);
    slow.pop()!('late');
    expect(await repair).toBe('late');
    await new Promise(setImmediate);
  }
  pool.close();
});
