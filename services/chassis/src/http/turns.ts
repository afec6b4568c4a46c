/**
 * Gives a wait for the end of this turn of the event loop. All who wait in one turn go on together, step by step,
 * so each step finds its code and data in the processor's caches, and the replies leave in one burst.
 */
export function sharedTurns(): () => Promise<void> {
  let turn: Promise<void> | undefined;
  return () =>
    (turn ??= new Promise((resolve) => {
      setImmediate(() => {
        turn = undefined;
        resolve();
      });
    }));
}
