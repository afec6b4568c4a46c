import { counted, SearchField } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CheckField } from '../fields/choices.js';
import { mayLeave } from '../fields/item-list.js';
import { TypedCell } from '../fields/typed-input.js';
import { withEntry } from '../model/forms.js';
import { amountIn } from '../model/notations.js';
import { readPastedPrices } from '../model/paste.js';
import { type Entry, search } from '../model/search.js';
import { Pager } from '../parts/pager.js';
import { useCatalog } from '../state/catalog.js';
import { usePaste } from './use-paste.js';

const PAGE_SIZE = 50;

interface Column {
  readonly currency: string;
  readonly options?: Record<string, number>;
}

interface OptionPricesProps<List> {
  readonly offered: readonly Entry[];
  readonly lists: readonly List[];
  /** What an empty cell means. */
  readonly blank: (list: List, option: string) => string;
  readonly onChange: (lists: List[]) => void;
}

/** Enter and the arrows move within a column, as in a spreadsheet. */
function moveInColumn(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest('td');
  if (!cell || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
  event.preventDefault();
  const row = cell.parentElement;
  const next = event.key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling;
  const input = next?.children[cell.cellIndex]?.querySelector('input');
  input?.focus();
  input?.select();
}

/** Options by currency. Only one page is drawn, and a paste runs on over the pages after it. */
export function OptionPrices<List extends Column>({
  offered,
  lists,
  blank,
  onChange,
}: OptionPricesProps<List>): VNode {
  const index = useCatalog();
  const paste = usePaste();
  const [query, setQuery] = useState('');
  const [onlyEmpty, setOnlyEmpty] = useState(false);
  const [wanted, setPage] = useState(0);
  // Not renewed by a new amount, or the row would vanish at its first digit.
  const rows = useMemo(() => {
    const isEmpty = ({ id }: Entry): boolean => lists.some(({ options }) => options?.[id] === undefined);
    return search(onlyEmpty ? offered.filter(isEmpty) : offered, query);
  }, [offered, query, onlyEmpty]);
  const pages = Math.max(1, Math.ceil(rows.length / PAGE_SIZE));
  const page = Math.min(wanted, pages - 1);
  const first = page * PAGE_SIZE;

  const take = (text: string, row: number, column: number): string => {
    const currencies = lists.map(({ currency }) => currency);
    const pasted = readPastedPrices(text, {
      offered: offered.map((entry) => ({ ...entry, sku: index.options.get(entry.id)?.sku })),
      rows: rows.slice(row),
      columns: currencies.slice(column),
      currencies,
    });
    onChange(
      lists.map((list) =>
        pasted.has(list.currency)
          ? { ...list, options: { ...list.options, ...pasted.get(list.currency) } }
          : list,
      ),
    );
    const count = [...pasted.values()].reduce((sum, amounts) => sum + Object.keys(amounts).length, 0);
    return `Pasted ${counted(count, 'price')}.`;
  };
  const ask = (text: string): void => {
    setQuery(text);
    setPage(0);
  };
  return (
    <>
      {(offered.length > 10 || query !== '' || onlyEmpty) && (
        <div class="row toolbar" onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}>
          <SearchField label="Search options" value={query} onInput={ask} />
          <CheckField label="Only empty" value={onlyEmpty} onChange={setOnlyEmpty} />
          <span class="muted small" role="status">
            {counted(rows.length, 'option')}
          </span>
        </div>
      )}
      {paste.outcome}
      <div class="amounts">
        <table>
          <thead>
            <tr>
              <th scope="col">Option</th>
              {lists.map(({ currency }) => (
                <th key={currency} scope="col">
                  {currency}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={moveInColumn}>
            {rows.slice(first, first + PAGE_SIZE).map(({ id, name, detail }, row) => (
              <tr key={id}>
                <th scope="row">
                  {name} <span class="muted small">{detail}</span>
                </th>
                {lists.map((list, column) => (
                  <td key={list.currency} onPaste={paste.handler((text) => take(text, first + row, column))}>
                    <TypedCell
                      label={`${index.fullName(id)} in ${list.currency}`}
                      notation={amountIn(list.currency)}
                      placeholder={blank(list, id)}
                      value={list.options?.[id]}
                      onChange={(amount) =>
                        onChange(
                          lists.with(column, { ...list, options: withEntry(list.options, id, amount) }),
                        )
                      }
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div onClickCapture={(event) => mayLeave(event) || event.stopPropagation()}>
        <Pager page={page} pages={pages} onChange={setPage} />
      </div>
    </>
  );
}
