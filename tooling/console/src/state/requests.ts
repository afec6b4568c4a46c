import { useLatest } from '@configurator/chassis/page/index.js';
import { type Problem, ProblemError } from '@configurator/contracts/client';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Cancelled } from './cancelled.js';
import { useCatalog } from './catalog.js';
import { productWrites } from './products.js';
import { useStore } from './store.js';

export function problemOf(error: unknown): Problem | undefined {
  return error instanceof ProblemError ? error.problem : undefined;
}

/** Like `useLatest`, and loads again whenever the catalog or the products have changed. */
export function useLive<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  keys: readonly unknown[],
): ReturnType<typeof useLatest<Value>> {
  const latest = useLatest(load, keys);
  const revision = `${useCatalog().revision} ${useStore(productWrites)}`;
  const seen = useRef(revision);
  useEffect(() => {
    if (seen.current !== revision) latest.reload();
    seen.current = revision;
  }, [revision]);
  return latest;
}

export interface Action {
  readonly busy: boolean;
  readonly error?: unknown;
  /** Does nothing while earlier work is under way, so a double click sends one request. */
  readonly run: (work: () => Promise<void>) => void;
  readonly clear: () => void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const running = useRef(false);
  const finish = (error?: unknown): void => {
    running.current = false;
    setState({ busy: false, error: error instanceof Cancelled ? undefined : error });
  };
  const run = (work: () => Promise<void>): void => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    work().then(() => finish(), finish);
  };
  return { ...state, run, clear: () => setState({ busy: running.current }) };
}
