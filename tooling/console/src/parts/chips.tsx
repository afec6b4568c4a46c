import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { addressOf } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';

export function RemoveButton(props: { label: string; untabbable?: boolean; onClick: () => void }): VNode {
  const { label, onClick } = props;
  const remove = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    // The button is about to go, and the focus would fall back to the top of the page.
    currentTarget.parentElement?.parentElement
      ?.closest<HTMLElement>('[tabindex="-1"]')
      ?.focus({ preventScroll: true });
    onClick();
  };
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      tabIndex={props.untabbable ? -1 : undefined}
      onClick={remove}
    >
      <Icon name="close" />
    </button>
  );
}

/** A group or an option by name, linked to its page if it has one. */
export function Chip({ id, onRemove }: { id: string; onRemove?: () => void }): VNode {
  const index = useCatalog();
  const { name, detail } = index.entry(id);
  const { group, option } = splitReference(id);
  const text = (
    <>
      {name} {group !== id && <span class="muted">{detail}</span>}
    </>
  );
  return (
    <span class="chip" title={id}>
      {index.has(option ? id : group) ? <a href={addressOf(id)}>{text}</a> : <span>{text}</span>}
      {onRemove && <RemoveButton label={`Remove ${index.fullName(id)}`} onClick={onRemove} />}
    </span>
  );
}
