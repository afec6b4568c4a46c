import { Empty, Icon, SearchField } from '@configurator/chassis/page/index.js';
import { allItems, type Confirmation } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatMoney } from '../model/money.js';
import { formatInstant } from '../model/words.js';
import { DownloadButton } from '../parts/download.js';
import { Heading } from '../parts/heading.js';
import { Paged } from '../parts/paged.js';
import { productsApi } from '../state/products.js';
import { OrderPage } from './order-page.js';
import { choicesOf } from './order-words.js';

const PAGE_SIZE = 25;

async function listOrders(
  query: { search: string; cursor?: string; limit: number },
  signal?: AbortSignal,
): Promise<{ status: number; body: { items: Confirmation[]; nextCursor?: string } }> {
  const search = query.search.trim() || undefined;
  const { status, body } = await productsApi().listConfigurations({
    query: { ...query, search, status: 'confirmed' },
    signal,
  });
  return { status, body: { ...body, items: body.items.filter((item) => item.status === 'confirmed') } };
}

async function exported(search: string): Promise<File> {
  const { ordersCsv } = await import('./orders-csv.js');
  const orders = await allItems((cursor) => listOrders({ search, cursor, limit: LIMITS.pageSize }));
  return new File([ordersCsv(orders)], 'orders.csv', { type: 'text/csv' });
}

function OrderRow({ order }: { order: Confirmation }): VNode {
  const { id, productName, confirmedAt, price } = order;
  return (
    <a href={`#/orders/${id}`}>
      <span>
        <strong>{productName}</strong> <span class="muted small">{formatInstant(confirmedAt)}</span>
        <span class="muted small note">
          {choicesOf(order)
            .map(([, choice]) => choice)
            .join(' · ')}
        </span>
      </span>
      {price && <strong>{formatMoney(price.total, price.currency)}</strong>}
      <Icon name="forward" />
    </a>
  );
}

function OrderList(): VNode {
  const [search, setSearch] = useState('');
  return (
    <div class="stack">
      <Heading title="Orders" actions={<DownloadButton label="Export CSV" make={() => exported(search)} />}>
        What shoppers have confirmed, newest first. Payment is up to your shop.
      </Heading>
      <SearchField label="Search by id, SKU, name or text" value={search} onInput={setSearch} />
      <Paged
        key={search}
        load={(cursor, signal) => listOrders({ search, cursor, limit: PAGE_SIZE }, signal)}
        empty={<Empty title={search.trim() === '' ? 'No orders yet' : 'No order has all of these words'} />}
      >
        {(order) => <OrderRow order={order} />}
      </Paged>
    </div>
  );
}

export function OrdersView({ path: [id] }: { path: string[] }): VNode {
  return id ? <OrderPage key={id} id={id} /> : <OrderList />;
}
