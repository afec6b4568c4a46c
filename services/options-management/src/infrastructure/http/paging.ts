import { cursorOf } from '@configurator/chassis';
import { type Page, toPage } from '@configurator/contracts';

/** A page of things in the order of their creation. */
export async function pageByPosition<Row extends { position: number }, Item>(
  query: { cursor?: string; limit: number },
  list: { after(position: number, limit: number): Promise<Row[]> },
  itemOf: (row: Row) => Item,
): Promise<{ body: Page<Item> }> {
  const rows = await list.after(cursorOf(query) ?? -1, query.limit + 1);
  const page = toPage(rows, query.limit, ({ position }) => String(position));
  return { body: { ...page, items: page.items.map(itemOf) } };
}
