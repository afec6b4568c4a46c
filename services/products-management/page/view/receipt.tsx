import { Icon } from '@configurator/chassis/page/index.js';
import type { Confirmation } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Session } from '../session/session.js';
import { Bill, Total } from './bill.js';
import { CopyLink } from './copy-link.js';
import type { Money } from './money.js';
import { FailedAction } from './notices.js';

interface ReceiptProps {
  readonly session: Session;
  readonly confirmation: Confirmation;
  readonly money: Money | undefined;
  readonly link: string | undefined;
}

export function Receipt({ session, confirmation, money, link }: ReceiptProps): VNode {
  const { productName, confirmedAt, price, sku } = confirmation;
  const heading = useRef<HTMLHeadingElement>(null);
  // Only after a click: a receipt opened by its link must not pull a shop's page to itself.
  const isFresh = session.state.pending.includes('confirm');
  useEffect(() => {
    if (isFresh) heading.current?.focus();
  }, []);
  return (
    <div class="card receipt stack">
      <header>
        <Icon name="check" />
        <h2 ref={heading} tabIndex={-1}>
          {productName} is confirmed
        </h2>
        <p class="muted small">
          {new Date(confirmedAt).toLocaleString('en', { dateStyle: 'long', timeStyle: 'short' })}
          {sku !== undefined && ` · ${sku}`}
        </p>
      </header>
      <FailedAction session={session} />
      <Bill contents={confirmation} money={money} />
      <Total price={price && { ...price, from: undefined }} money={money} />
      <footer class="row spread">
        <button type="button" class="button" onClick={() => session.startAfresh()}>
          Configure another
        </button>
        {link && <CopyLink link={link} />}
      </footer>
    </div>
  );
}
