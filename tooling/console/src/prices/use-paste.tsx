import { messageOf, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isManyCells } from '../model/paste.js';
import { Capped } from '../parts/capped.js';

interface Paste {
  /** `take` says what it did, or throws. A single cell is left to the field itself. */
  readonly handler: (take: (text: string) => string) => (event: ClipboardEvent) => void;
  readonly outcome: VNode | null;
}

export function usePaste(): Paste {
  const [result, setResult] = useState<string | unknown[]>();
  const handler: Paste['handler'] = (take) => (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!isManyCells(text)) return;
    event.preventDefault();
    try {
      setResult(take(text));
    } catch (error) {
      setResult(error instanceof AggregateError ? error.errors : [error]);
    }
  };
  if (!Array.isArray(result))
    return { handler, outcome: result ? <Notice tone="success">{result}</Notice> : null };
  const outcome = (
    <Notice tone="danger">
      <strong>Nothing was pasted.</strong>
      <Capped items={result} step={5} class="faults">
        {(fault) => <>{messageOf(fault)}</>}
      </Capped>
    </Notice>
  );
  return { handler, outcome };
}
