import { useEffect, useMemo, useState } from 'preact/hooks';

export interface Latest<Value> {
  /** Absent until the first reply for these keys. It stays during a reload. */
  readonly value?: Value;
  readonly error?: unknown;
  readonly reload: () => void;
}

/** Loads whenever `keys` change. An earlier load is aborted, and its reply is never shown. */
export function useLatest<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  keys: readonly unknown[],
): Latest<Value> {
  const subject = useMemo(() => ({}), keys);
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ subject: object; value?: Value; error?: unknown }>();
  useEffect(() => {
    const controller = new AbortController();
    const settle = (result: { value: Value } | { error: unknown }): void => {
      if (!controller.signal.aborted) setOutcome({ subject, ...result });
    };
    load(controller.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    return () => controller.abort();
  }, [subject, attempt]);
  const current = outcome?.subject === subject ? outcome : undefined;
  const reload = (): void => {
    setOutcome((last) => last && { ...last, error: undefined });
    setAttempt((count) => count + 1);
  };
  return { value: current?.value, error: current?.error, reload };
}
