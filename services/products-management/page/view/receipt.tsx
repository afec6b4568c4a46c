import { Icon } from '@configurator/chassis/page/index.js';
import type { Confirmation } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { reopen, startAfresh } from '../session/opening.js';
import type { Session } from '../session/session.js';
import { Bill } from './bill.js';
import { CopyLink } from './copy-link.js';
import { FailedAction } from './failure.js';
import { Picture } from './picture.js';
import { PrintButton } from './review.js';
import { type Look, useWords } from './scene.js';

interface ReceiptProps {
  readonly session: Session;
  readonly confirmation: Confirmation;
  readonly look: Look;
}

function Parts({ parts = [] }: Pick<Confirmation, 'parts'>): VNode | null {
  const words = useWords();
  if (parts.length === 0) return null;
  return (
    <details class="bill">
      <summary class="muted">{words.text('bill.parts')}</summary>
      <ul class="plain-list">
        {parts.map(({ sku, name, quantity }) => (
          <li key={sku}>
            <span class="muted label">{sku}</span> <bdi class="name">{name}</bdi>{' '}
            <span class="amount">{words.number(quantity)}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Receipt({ session, confirmation, look }: ReceiptProps): VNode {
  const words = useWords();
  const { id, productName: product, confirmedAt, sku, layers = [] } = confirmation;
  const heading = useRef<HTMLHeadingElement>(null);
  // Only after a click: a receipt opened by its link must not pull a shop's page to itself.
  const isFresh = session.state.pending.includes('confirm');
  useEffect(() => {
    if (isFresh) heading.current?.focus();
  }, []);
  return (
    <div class="card receipt stack" aria-busy={session.state.pending.length > 0}>
      <header>
        <Icon name="check" />
        <h2 ref={heading} tabIndex={-1}>
          {words.text('receipt.title', { product })}
        </h2>
        <p class="muted small">
          {new Date(confirmedAt).toLocaleString(words.wordLocale, { dateStyle: 'long', timeStyle: 'short' })}
          {sku !== undefined && ` · ${sku}`}
        </p>
      </header>
      {layers.length > 0 && (
        <div class="stage">
          <Picture layers={layers} product={product} base={look.images} />
        </div>
      )}
      <Bill contents={confirmation} />
      <Parts parts={confirmation.parts} />
      <FailedAction session={session} />
      <footer class="row">
        <button type="button" class="button primary" onClick={() => reopen(session, id, 'review')}>
          {words.text('receipt.again')}
        </button>
        <button type="button" class="button" onClick={() => reopen(session, id, 'start')}>
          {words.text('receipt.edit')}
        </button>
        <button type="button" class="button" onClick={() => startAfresh(session)}>
          {words.text('receipt.another')}
        </button>
      </footer>
      <footer class="row">
        <PrintButton />
        {look.link !== undefined && <CopyLink session={session} template={look.link} />}
      </footer>
    </div>
  );
}
