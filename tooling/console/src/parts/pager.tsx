import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';

export function Pager(props: {
  page: number;
  pages: number;
  onChange: (page: number) => void;
}): VNode | null {
  const { page, pages, onChange } = props;
  if (pages === 1) return null;
  const turn = (to: number): void => onChange(Math.max(0, Math.min(Math.trunc(to) || 0, pages - 1)));
  return (
    <div class="row pager">
      <button
        type="button"
        class="button small"
        aria-label="Previous page"
        aria-disabled={page === 0}
        onClick={() => turn(page - 1)}
      >
        <Icon name="back" />
      </button>
      <input
        type="text"
        inputMode="numeric"
        aria-label="Page"
        value={page + 1}
        onChange={(event) => turn(Number(event.currentTarget.value) - 1)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          turn(Number(event.currentTarget.value) - 1);
        }}
      />
      <span class="muted small">of {pages.toLocaleString('en')}</span>
      <button
        type="button"
        class="button small"
        aria-label="Next page"
        aria-disabled={page === pages - 1}
        onClick={() => turn(page + 1)}
      >
        <Icon name="forward" />
      </button>
    </div>
  );
}
