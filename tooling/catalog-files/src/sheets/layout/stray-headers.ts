// Below an empty row, a header that is not understood must not pass for a group and its option.
import { fail, listed } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import type { Context } from '../../parsing/reading.js';
import type { Row } from '../cells/row.js';
import { type Header, knownColumns } from './headers.js';
import { refuseHeader } from './review.js';

function opensTable(row: Row, groups: ReadonlySet<string>, options: ReadonlySet<string>): boolean {
  const texts = row.texts.map(folded);
  const [first = ''] = texts;
  if (new Set(texts).size < texts.length) return false;
  if (texts.every((text) => groups.has(text))) return true;
  const across = options.has(first) ? texts : texts.slice(1);
  return (across.length > 1 || first.includes('\\')) && across.every((text) => options.has(text));
}

function opensList(row: Row, { map }: Context): boolean {
  const known = knownColumns(row, map);
  const namesPrices = known.some(
    ({ field, rank }) => rank < 2 && (field === 'price' || field === 'basePrice'),
  );
  return namesPrices || known.length === row.filled.length;
}

export function refuseStrayHeaders(
  header: Header,
  rows: readonly Row[],
  setOff: ReadonlySet<Row>,
  context: Context,
): void {
  const [groups, options] = [new Set<string>(), new Set<string>()];
  const [group, option] = [
    header.index('groupName', 'group', 'groupId'),
    header.index('name', 'option', 'id'),
  ];
  for (const row of rows.slice(0, rows.findLastIndex((each) => setOff.has(each)) + 1)) {
    const isCandidate = setOff.has(row) && row.filled.length > 1;
    if (isCandidate && opensTable(row, groups, options))
      fail(
        row.place(),
        `${listed(row.texts)} looks like the header of a table. Expected a row "Allow: name" or "Forbid: name" above it.`,
      );
    if (isCandidate && !header.isGuide && opensList(row, context)) refuseHeader(row, context);
    groups.add(folded(row.glance(group)));
    options.add(folded(row.glance(option)));
  }
}
