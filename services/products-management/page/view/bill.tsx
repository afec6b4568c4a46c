import type { Price } from '@configurator/contracts';
import type { VNode } from 'preact';
import type { PageMessages } from '../../messages/page.js';
import type { Contents } from './contents.js';
import { useWords } from './scene.js';

const MOST_UNFOLDED = 5;

interface Row {
  readonly name: string;
  readonly label?: string;
  readonly amount?: number;
  readonly implied?: boolean;
  readonly isOpen?: boolean;
}

/** Everything in a configuration, with each price line exactly once. */
function rowsOf({ items, inputItems, price }: Contents, words: PageMessages): Row[] {
  const lines = new Map(price?.lines.map((line) => [`${line.kind} ${line.id}`, line]));
  const take = (kind: Price['lines'][number]['kind'], id: string): number | undefined => {
    const line = lines.get(`${kind} ${id}`);
    lines.delete(`${kind} ${id}`);
    return line?.amount;
  };
  const bases = price?.lines.filter(({ kind }) => kind === 'base') ?? [];
  return [
    ...bases
      .map(({ id }) => ({ name: words.text('bill.base'), amount: take('base', id) }))
      .filter(({ amount }) => amount),
    ...items.map(({ option, name, groupName, quantity = 1, implied, isOpen }) => ({
      name: isOpen
        ? words.text('bill.open')
        : quantity === 1
          ? name
          : words.text('bill.units', { quantity, name }),
      label: groupName === name && !isOpen ? undefined : groupName,
      amount: take('option', option),
      implied,
      isOpen,
    })),
    ...inputItems.map(({ input, name, text }) => ({ name: text, label: name, amount: take('input', input) })),
    ...lines.values(),
  ];
}

function Rows({ rows, price }: { rows: readonly Row[]; price: Price | undefined }): VNode {
  const words = useWords();
  return (
    <ul class="plain-list">
      {rows.map(({ name, label, amount, isOpen }, index) => (
        <li key={index} class={isOpen ? 'open' : ''}>
          {label && <span class="muted label">{label}</span>} <bdi class="name">{name}</bdi>{' '}
          {price && amount ? <bdi class="amount">{words.money(amount, price.currency)}</bdi> : null}
        </li>
      ))}
    </ul>
  );
}

function Total({ contents: { price, leadTimeDays: days } }: { contents: Contents }): VNode {
  const words = useWords();
  const remarks = [
    price?.taxIncluded !== undefined &&
      words.text(price.taxIncluded ? 'total.taxIncluded' : 'total.taxExcluded'),
    days && words.text('option.leadTime', { days }),
  ];
  return (
    <p class="total">
      {price && <span>{words.text('total.label')}</span>}{' '}
      {price && <strong class="amount">{words.money(price.total, price.currency)}</strong>}{' '}
      <span class="muted small">{remarks.filter(Boolean).join(' · ')}</span>
    </p>
  );
}

export function Bill({ contents }: { contents: Contents }): VNode {
  const words = useWords();
  const rows = rowsOf(contents, words);
  const isFiller = ({ implied, amount }: Row): boolean => implied === true && !amount;
  const filler = rows.filter(isFiller);
  const folds = filler.length > MOST_UNFOLDED;
  return (
    <>
      <div class="bill" role="group" aria-label={words.text('bill.contents')} tabIndex={0}>
        {rows.length === 0 && <p class="muted">{words.text('bill.empty')}</p>}
        <Rows rows={folds ? rows.filter((row) => !isFiller(row)) : rows} price={contents.price} />
        {folds && (
          <details>
            <summary class="muted">{words.text('bill.included', { count: filler.length })}</summary>
            <Rows rows={filler} price={contents.price} />
          </details>
        )}
      </div>
      <Total contents={contents} />
    </>
  );
}
