import type { Term } from '@configurator/contracts';
import type { VNode } from 'preact';
import { TermField } from '../fields/formula-fields.js';
import { TypedCell } from '../fields/typed-input.js';
import { amountIn, NUMBER } from '../model/notations.js';
import {
  extended,
  type PriceTable,
  readPastedTable,
  rowsOf,
  without,
  withRows,
} from '../model/price-table.js';
import { RemoveButton } from '../parts/chips.js';
import { usePaste } from './use-paste.js';

interface PriceTableProps {
  readonly table: PriceTable;
  readonly currency: string;
  /** The greatest value that a measure can have, where that is known. */
  readonly greatest: (term: Term) => number;
  readonly onChange: (table: PriceTable) => void;
}

export function PriceTableFields({ table, currency, greatest, onChange }: PriceTableProps): VNode {
  const paste = usePaste();
  const rows = rowsOf(table);
  const [down = 1, across] = table.by;
  const [bounds = [], columns] = table.upTo;
  const setAcross = (term?: Term): void => {
    if (term === undefined) onChange(withRows({ ...table, by: [down] }, [bounds], rows));
    else onChange(withRows({ ...table, by: [down, term] }, [bounds, columns ?? [greatest(term)]], rows));
  };
  const take = (text: string): string => {
    onChange(readPastedTable(text, table, currency));
    return 'Pasted the table.';
  };
  const bound = (axis: 0 | 1, position: number): VNode => {
    const all = table.upTo[axis] ?? [];
    const name = `${axis === 0 ? 'row' : 'column'} ${position + 1}`;
    return (
      <div class="bound">
        <span aria-hidden="true">≤</span>
        <TypedCell
          label={`Bound of ${name}`}
          required
          notation={NUMBER}
          value={all[position]}
          onChange={(typed = 0) =>
            onChange({ ...table, upTo: table.upTo.with(axis, all.with(position, typed)) })
          }
        />
        {all.length > 1 && (
          <RemoveButton label={`Remove ${name}`} onClick={() => onChange(without(table, axis, position))} />
        )}
      </div>
    );
  };
  return (
    <>
      <div class="columns">
        <TermField
          label="Rows by"
          required
          value={down}
          onChange={(term = down) => onChange({ ...table, by: table.by.with(0, term) })}
        />
        <TermField label="Columns by" placeholder="Nothing: one column" value={across} onChange={setAcross} />
      </div>
      <p class="muted small">
        A size takes the first bound that it does not exceed. To use a table from a spreadsheet, copy it with
        its bounds and paste it into any cell.
      </p>
      {paste.outcome}
      <div class="amounts by-size" tabIndex={-1} onPaste={paste.handler(take)}>
        <table>
          <thead>
            <tr>
              <th scope="col">Up to</th>
              {columns?.map((_, column) => (
                <th key={column} scope="col">
                  {bound(1, column)}
                </th>
              )) ?? <th scope="col">{currency}</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((amounts, row) => (
              <tr key={row}>
                <th scope="row">{bound(0, row)}</th>
                {amounts.map((amount, column) => (
                  <td key={column}>
                    <TypedCell
                      label={`Amount in row ${row + 1}, column ${column + 1}`}
                      required
                      notation={amountIn(currency)}
                      value={amount}
                      onChange={(typed = 0) =>
                        onChange(withRows(table, table.upTo, rows.with(row, amounts.with(column, typed))))
                      }
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button type="button" class="button small" onClick={() => onChange(extended(table, 0))}>
          Add a row
        </button>
        {columns && (
          <button type="button" class="button small" onClick={() => onChange(extended(table, 1))}>
            Add a column
          </button>
        )}
      </div>
    </>
  );
}
