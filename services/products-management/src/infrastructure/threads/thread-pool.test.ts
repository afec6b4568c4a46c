import { expect, it } from '@jest/globals';
import { NoTurn, ThreadPool } from './thread-pool.js';

function poolOf(size: number) {
  const threads: { isAlive: boolean; stop(): void }[] = [];
  const pool = new ThreadPool(size, () => {
    const thread = { isAlive: true, stop: () => void (thread.isAlive = false) };
    threads.push(thread);
    return thread;
  });
  const running = new Map<string, () => void>();
  const run = (name: string, signal = new AbortController().signal) =>
    pool.run(name[0]!, signal, () => new Promise<void>((finish) => running.set(name, finish)));
  const started = async () => new Promise(setImmediate).then(() => [...running.keys()]);
  return { pool, threads, run, started, finish: (name: string) => running.get(name)!() };
}

it('gives a lane one thread, however much work it has', async () => {
  const { run, started } = poolOf(4);
  for (const name of ['a1', 'a2', 'a3', 'b1']) void run(name);
  expect(await started()).toEqual(['a1', 'b1']);
});

it('lets lanes take turns, on no more threads than its size', async () => {
  const { run, started, finish, threads } = poolOf(1);
  for (const name of ['a1', 'a2', 'b1']) void run(name);
  for (let turn = 0; turn < 2; turn++) finish((await started()).at(-1)!);
  expect(await started()).toEqual(['a1', 'b1', 'a2']);
  expect(threads).toHaveLength(1);
});

it('replaces a thread that has ended', async () => {
  const { pool, threads } = poolOf(1);
  const { signal } = new AbortController();
  await pool.run('a', signal, async (thread) => thread.stop());
  expect(await pool.run('a', signal, async ({ isAlive }) => isAlive)).toBe(true);
  expect(threads).toHaveLength(2);
});

it('turns away a job whose patience ends, and all that wait when it closes', async () => {
  const { pool, run, threads } = poolOf(1);
  const patience = new AbortController();
  void run('a1');
  const [impatient, patient] = [run('a2', patience.signal), run('b1')];
  patience.abort();
  await expect(impatient).rejects.toBeInstanceOf(NoTurn);
  pool.close();
  await expect(patient).rejects.toBeInstanceOf(NoTurn);
  expect(threads.map(({ isAlive }) => isAlive)).toEqual([false]);
});
