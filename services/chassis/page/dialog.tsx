import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.js';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly actions?: ComponentChildren;
  readonly wide?: boolean;
  readonly closeLabel?: string;
  readonly children: ComponentChildren;
}

/** Modal for as long as it is rendered. The browser keeps the focus inside, and gives it back afterwards. */
export function Dialog({
  title,
  onClose,
  actions,
  wide,
  closeLabel = 'Close',
  children,
}: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file field inside sends the same event when its picker is dismissed.
        if (event.target === event.currentTarget) onClose();
      }}
    >
      <div class="stack">
        <header>
          <h2 id={titleId}>{title}</h2>
          <button type="button" class="button quiet small" aria-label={closeLabel} onClick={onClose}>
            <Icon name="close" />
          </button>
        </header>
        {children}
        {actions && <footer class="row">{actions}</footer>}
      </div>
    </dialog>
  );
}
