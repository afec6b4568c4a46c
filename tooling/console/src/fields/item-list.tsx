import { Icon } from '@configurator/chassis/page/index.js';
import { LIMITS } from '@configurator/shared-kernel';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useCap } from '../parts/capped.js';
import { RemoveButton } from '../parts/chips.js';

/** A part of a form. `change` takes the fields that differ, so that all others stay as they are. */
export interface Editing<Value> {
  readonly value: Value;
  readonly change: (fields: Partial<Value>) => void;
}

/** Call it before fields are hidden. False, with the fault shown, while one of them cannot be read. */
export function mayLeave({ currentTarget }: { currentTarget: Element }): boolean {
  return currentTarget.closest('form')?.reportValidity() ?? true;
}

interface ItemListProps<Item> {
  readonly title: string;
  readonly hint?: string;
  readonly items?: readonly Item[];
  readonly describe: (item: Item, position: number) => readonly [name: string, detail?: string];
  readonly adder: (add: (item: Item) => void) => ComponentChildren;
  readonly onChange: (items: Item[] | undefined) => void;
  readonly children: (item: Editing<Item>, replace: (item: Item) => void) => ComponentChildren;
}

/** An ordered list, of which one item at a time is open. */
export function ItemList<Item extends object>(props: ItemListProps<Item>): VNode {
  const { title, hint, items = [], onChange } = props;
  const [open, setOpen] = useState<number>();
  const { limit, more } = useCap(items.length, 40);
  const write = (next: Item[], opened?: number): void => {
    setOpen(opened);
    onChange(next.length > 0 ? next : undefined);
  };
  const row = (item: Item, position: number): VNode | null => {
    if (position >= limit && position !== open) return null;
    const [name, detail] = props.describe(item, position);
    const isOpen = position === open;
    const replace = (next: Item): void => onChange(items.with(position, next));
    const raise = (): void => write(items.toSpliced(position, 1).toSpliced(position - 1, 0, item));
    return (
      <li key={position} class="item">
        <div class="item-head">
          <button
            type="button"
            class="item-title"
            aria-expanded={isOpen}
            onClick={(event) => mayLeave(event) && setOpen(isOpen ? undefined : position)}
          >
            <Icon name="forward" />
            <strong>{name}</strong> <span class="muted small">{detail}</span>
          </button>
          {position > 0 && (
            <button
              type="button"
              class="icon-button raise"
              aria-label={`Move ${name} up`}
              title="Move up"
              onClick={raise}
            >
              ↑
            </button>
          )}
          <RemoveButton label={`Remove ${name}`} onClick={() => write(items.toSpliced(position, 1))} />
        </div>
        {isOpen && (
          <div class="stack item-body" role="group" aria-label={name}>
            {props.children({ value: item, change: (fields) => replace({ ...item, ...fields }) }, replace)}
          </div>
        )}
      </li>
    );
  };
  return (
    <section class="items" aria-label={title} tabIndex={-1}>
      <header>
        <h2>{title}</h2>
        {hint && <p class="muted small">{hint}</p>}
      </header>
      {items.length > 0 && <ul class="plain-list">{items.map(row)}</ul>}
      {more}
      <div class="row adder">{props.adder((item) => write([...items, item], items.length))}</div>
    </section>
  );
}

/** Adds something by its name, which is asked for first since its id is made from it. */
export function NameAdder(props: { label: string; verb: string; onAdd: (name: string) => void }): VNode {
  const [name, setName] = useState('');
  const add = (event: Event & { currentTarget: HTMLElement }): void => {
    event.preventDefault();
    if (name.trim() === '') event.currentTarget.parentElement?.querySelector('input')?.focus();
    else if (mayLeave(event)) {
      props.onAdd(name.trim());
      setName('');
    }
  };
  return (
    <>
      <input
        type="text"
        aria-label={props.label}
        placeholder={props.label}
        maxLength={LIMITS.nameLength}
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && add(event)}
      />
      <button type="button" class="button" onClick={add}>
        <Icon name="plus" /> {props.verb}
      </button>
    </>
  );
}
