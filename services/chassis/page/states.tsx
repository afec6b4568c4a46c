import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon.js';

/** What went wrong, for a person to read. */
export function messageOf(error: unknown): string {
  // Browsers report every failure of the network as a TypeError, each in its own words.
  if (error instanceof TypeError)
    return 'The service cannot be reached. Check your connection and try again.';
  if (error instanceof DOMException && error.name === 'TimeoutError')
    return 'The service took too long to answer.';
  return error instanceof Error ? error.message : String(error);
}

export function Loading({ label = 'Loading…' }: { label?: string }): VNode {
  return (
    <div class="state" role="status">
      <span class="spinner" />
      {label}
    </div>
  );
}

export function Empty(props: { title: string; icon?: IconName; children?: ComponentChildren }): VNode {
  return (
    <div class="state">
      <Icon name={props.icon ?? 'box'} />
      <strong>{props.title}</strong>
      {props.children}
    </div>
  );
}

export function Failure(props: { error: unknown; title?: string; onRetry?: () => void }): VNode {
  return (
    <div class="state danger" role="alert">
      <Icon name="alert" />
      <strong>{props.title ?? 'This could not be loaded'}</strong>
      <p>{messageOf(props.error)}</p>
      {props.onRetry && (
        <button type="button" class="button" onClick={props.onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}

const TONE_ICONS = { accent: 'info', success: 'check', warning: 'alert', danger: 'alert' } as const;

export function Notice({
  tone,
  children,
}: {
  tone: keyof typeof TONE_ICONS;
  children: ComponentChildren;
}): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon name={TONE_ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}
