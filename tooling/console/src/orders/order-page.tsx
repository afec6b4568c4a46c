import { Dialog, Empty, useLatest } from '@configurator/chassis/page/index.js';
import type { Confirmation } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatMoney } from '../model/money.js';
import { formatInstant } from '../model/words.js';
import { Heading } from '../parts/heading.js';
import { Loaded, Panel } from '../parts/panel.js';
import { Refusal } from '../parts/refusal.js';
import { go } from '../state/address.js';
import { productsApi } from '../state/products.js';
import { useAction } from '../state/requests.js';
import { choicesOf } from './order-words.js';

function Facts({ facts }: { facts: readonly (readonly [string, string])[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([label, text], position) => (
        <div key={position}>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

function EraseButton({ id }: { id: string }): VNode {
  const [open, setOpen] = useState(false);
  const action = useAction();
  const erase = async (): Promise<void> => {
    await productsApi().eraseConfiguration({ configuration: id });
    go('#/orders');
  };
  const actions = (
    <>
      <button type="button" class="button" onClick={() => setOpen(false)}>
        Cancel
      </button>
      <button
        type="button"
        class="button primary danger"
        aria-disabled={action.busy}
        onClick={() => action.run(erase)}
      >
        Erase for good
      </button>
    </>
  );
  return (
    <>
      <button type="button" class="button danger" onClick={() => setOpen(true)}>
        Erase
      </button>
      {open && (
        <Dialog title="Erase this order?" onClose={() => setOpen(false)} actions={actions}>
          <p>
            It goes with all that the shopper typed, and cannot be brought back. A cart that holds it can no
            longer be paid.
          </p>
          <Refusal error={action.error} />
        </Dialog>
      )}
    </>
  );
}

function Order({ order }: { order: Confirmation }): VNode {
  const { id, productName, confirmedAt, price, parts = [], leadTimeDays, sku } = order;
  return (
    <div class="stack">
      <Heading title={productName} trail={[['#/orders', 'Orders']]} actions={<EraseButton id={id} />}>
        Confirmed {formatInstant(confirmedAt)} · {id}
        {sku !== undefined && ` · SKU ${sku}`}
        {leadTimeDays !== undefined && ` · Lead time ${leadTimeDays} days`}
      </Heading>
      <div class="halves">
        <Panel title="Choices">
          <Facts facts={choicesOf(order)} />
        </Panel>
        {price && (
          <Panel title={`Total ${formatMoney(price.total, price.currency)}`}>
            <Facts
              facts={price.lines.map(({ name, amount, quantity = 1 }) => [
                formatMoney(amount, price.currency),
                quantity > 1 ? `${quantity} × ${name}` : name,
              ])}
            />
          </Panel>
        )}
        {parts.length > 0 && (
          <Panel title="Parts">
            <Facts facts={parts.map((part) => [part.sku, `${part.quantity} × ${part.name}`])} />
          </Panel>
        )}
      </div>
    </div>
  );
}

export function OrderPage({ id }: { id: string }): VNode {
  const order = useLatest((signal) => productsApi().getConfiguration({ configuration: id, signal }), [id]);
  return (
    <Loaded from={order}>
      {({ body }) =>
        body.status === 'confirmed' ? <Order order={body} /> : <Empty title="This is a draft, not an order" />
      }
    </Loaded>
  );
}
