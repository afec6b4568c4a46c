import { counted } from '@configurator/chassis/page/index.js';
import type { Confirmation, Price } from '@configurator/contracts';
import type { VNode } from 'preact';
import type { Money } from './money.js';

const MOST_UNFOLDED = 5;

export type Contents = Pick<Confirmation, 'items' | 'inputItems' | 'price'>;

interface Row {
  readonly name: string;
  readonly note?: string;
  readonly amount?: number;
  readonly implied?: boolean;
}

/** Everything in a configuration, with each price line exactly once. */
function rowsOf({ items, inputItems, price }: Contents): Row[] {
  const lines = new Map(price?.lines.map((line) => [`${line.kind} ${line.id}`, line]));
  const take = (kind: Price['lines'][number]['kind'], id: string): number | undefined => {
    const line = lines.get(`${kind} ${id}`);
    lines.delete(`${kind} ${id}`);
    return line?.amount;
  };
  const bases = price?.lines.filter(({ kind }) => kind === 'base') ?? [];
  return [
    ...bases
      .map(({ id }) => ({ name: 'Base price', amount: take('base', id) }))
      .filter(({ amount }) => amount),
    ...items.map(({ option, name, groupName, implied }) => ({
      name,
      note: groupName === name ? undefined : groupName,
      amount: take('option', option),
      implied,
    })),
    ...inputItems.map(({ input, name, text }) => ({ name: text, note: name, amount: take('input', input) })),
    ...lines.values(),
  ];
}

function Rows({ rows, money }: { rows: readonly Row[]; money: Money | undefined }): VNode {
  return (
    <ul class="plain-list">
      {rows.map(({ name, note, amount, implied }, index) => (
        <li key={index}>
          <span>
            {name}{' '}
            <span class="muted small">{[note, implied && 'included'].filter(Boolean).join(' · ')}</span>
          </span>{' '}
          {amount ? <span class="amount">{money?.amount(amount)}</span> : null}
        </li>
      ))}
    </ul>
  );
}

export function Bill({ contents, money }: { contents: Contents; money: Money | undefined }): VNode {
  const rows = rowsOf(contents);
  const isFiller = ({ implied, amount }: Row): boolean => implied === true && !amount;
  const filler = rows.filter(isFiller);
  const folds = filler.length > MOST_UNFOLDED;
  return (
    <div class="bill" role="group" aria-label="Contents" tabIndex={0}>
      {rows.length === 0 && <p class="muted">Nothing chosen yet.</p>}
      <Rows rows={folds ? rows.filter((row) => !isFiller(row)) : rows} money={money} />
      {folds && (
        <details>
          <summary class="muted">{counted(filler.length, 'included part')}</summary>
          <Rows rows={filler} money={money} />
        </details>
      )}
    </div>
  );
}

export function Total({
  price,
  money,
}: {
  price: Price | undefined;
  money: Money | undefined;
}): VNode | null {
  if (!price || !money) return null;
  const { total, from = total } = price;
  return (
    <div class="total" role="status" aria-label="Total">
      <span>Total</span> <strong class="amount">{money.amount(total)}</strong>{' '}
      {from !== total && <span class="muted small">Cheapest way to finish: {money.amount(from)}</span>}
    </div>
  );
}
