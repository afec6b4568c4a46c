import type { VNode } from 'preact';
import { useEffect, useId, useMemo, useRef, useState } from 'preact/hooks';
import { type Entry, search } from '../model/search.js';

const MOST_SHOWN = 40;

interface PickerProps {
  readonly label: string;
  readonly entries: () => readonly Entry[];
  readonly without?: readonly string[];
  readonly onPick: (id: string) => void;
}

/** A search field that offers what matches: arrows move, Enter picks, Escape closes. */
export function Picker({ label, entries, without = [], onPick }: PickerProps): VNode {
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(0);
  const open = query !== undefined;
  const found = useMemo(
    () => (open ? search(entries(), query).filter((entry) => !without.includes(entry.id)) : []),
    [query],
  );
  const shown = found.slice(0, MOST_SHOWN);
  useEffect(() => list.current?.children[active]?.scrollIntoView({ block: 'nearest' }), [active, open]);

  const ask = (text?: string): void => {
    setQuery(text);
    setActive(0);
  };
  const pick = (entry?: Entry): void => {
    if (!entry) return;
    ask(undefined);
    onPick(entry.id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = event.key === 'ArrowDown' ? 1 : -1;
    if (event.key === 'Enter') pick(shown[active]);
    else if (event.key === 'Escape') ask(undefined);
    else if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    else if (open) setActive((active + step + shown.length) % Math.max(shown.length, 1));
    else ask('');
    event.preventDefault();
  };

  return (
    <div class="picker">
      <input
        type="text"
        role="combobox"
        autocomplete="off"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown.length > 0 ? `${id}-${active}` : undefined}
        placeholder={`${label}…`}
        value={query ?? ''}
        onInput={(event) => ask(event.currentTarget.value)}
        onClick={() => ask(query ?? '')}
        onBlur={() => ask(undefined)}
        onKeyDown={onKeyDown}
      />
      {open && (
        <div class="picker-menu" onMouseDown={(event) => event.preventDefault()}>
          <ul
            ref={list}
            id={id}
            role="listbox"
            aria-label={label}
            class="plain-list"
            hidden={shown.length === 0}
          >
            {shown.map((entry, position) => (
              <li
                key={entry.id}
                id={`${id}-${position}`}
                role="option"
                aria-selected={position === active}
                onClick={() => pick(entry)}
              >
                {entry.name} <span class="muted small">{entry.detail}</span>
              </li>
            ))}
          </ul>
          <p class="muted small" role="status">
            {found.length === 0 && 'Nothing matches.'}
            {found.length > MOST_SHOWN && `Type to narrow down ${found.length.toLocaleString('en')} matches.`}
          </p>
        </div>
      )}
    </div>
  );
}
