import type { Row } from '../cells/row.js';
import { type ColumnMap, mapped, meaningOf } from './columns.js';
import type { Header } from './headers.js';

/** One row for both, if the row below a header goes on with it, as "EUR" and "USD" do below "Price". */
export function joinedHeader(header: Header, below: Row | undefined, map: ColumnMap): Row | undefined {
  const { row: top } = header;
  const own = below?.filled.filter((index) => below.glance(index) !== top.glance(index)) ?? [];
  const names = header
    .all('group', 'groupId', 'groupName', 'id', 'product', 'productId', 'rule')
    .map(({ index }) => index);
  if (!below || own.length === 0 || own.some((index) => names.includes(index))) return undefined;
  const titles = own.map((index) => {
    const [upper, lower] = [top.glance(top.filled.findLast((each) => each <= index)), below.glance(index)];
    const forms = [
      `${mapped(upper, map)} (${lower.replace(/^\((.*)\)$/, '$1')})`,
      `${upper} ${lower}`,
      `${upper}: ${lower}`,
    ];
    const joined = forms.find((form) => {
      const meaning = meaningOf(mapped(form, map));
      // "Option" above "Red" is an option, not a translation into a language "Red".
      return meaning && !/^(?![a-z]{2}$|[A-Z]{2}$)[^-]*$/.test(meaning.language ?? 'en');
    });
    return [index, joined ?? (meaningOf(upper) ? undefined : lower), joined !== undefined] as const;
  });
  const isUnderstood = titles.some(([, , isJoined]) => isJoined);
  if (!isUnderstood || titles.some(([, title]) => title === undefined)) return undefined;
  return top.with(Object.fromEntries(titles) as Record<number, string>);
}
