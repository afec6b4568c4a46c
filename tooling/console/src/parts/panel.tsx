import { Failure, Loading, type useLatest } from '@configurator/chassis/page/index.js';
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface PanelProps {
  readonly title: string;
  readonly hint?: string;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Panel({ title, hint, actions, children }: PanelProps): VNode {
  const id = useId();
  return (
    <section class="card stack panel" aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {hint && <p class="muted small">{hint}</p>}
        </div>
        {actions}
      </header>
      {children}
    </section>
  );
}

export function Loaded<Value>(props: {
  from: ReturnType<typeof useLatest<Value>>;
  label?: string;
  children: (value: Value) => VNode;
}): VNode {
  const { value, error, reload } = props.from;
  if (value !== undefined) return props.children(value);
  return error === undefined ? <Loading label={props.label} /> : <Failure error={error} onRetry={reload} />;
}
