import { type Page, toPage } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';

/** Revisions and this service's cursors are whole numbers. */
export function numberIn(text: string, hint: string): number {
  if (/^\d{1,16}$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new Refusal('INVALID_REQUEST', hint);
}

export function cursorOf({ cursor }: { cursor?: string }): number | undefined {
  return cursor === undefined ? undefined : numberIn(cursor, 'The cursor is not a nextCursor of this list.');
}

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
