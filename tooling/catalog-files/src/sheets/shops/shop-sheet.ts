import { imageSchema } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import { decodeHTML } from 'entities/decode';
import { fail, listed, type Place } from '../../parsing/faults.js';
import type { Context } from '../../parsing/reading.js';
import { readInstant } from '../cells/dates.js';
import { readPrices } from '../cells/prices.js';
import type { Row, Sheet } from '../cells/row.js';
import { squeezed } from '../layout/column-names.js';
import { mapped } from '../layout/columns.js';
import type { Period } from './listing.js';

/** Gathers what has no place here by its kind, so that a thousand products make one warning of each. */
export class Omissions {
  private readonly kinds = new Map<string, { place: Place; names: Set<string> }>();

  add(what: string, name: string, place: Place): void {
    const kind = this.kinds.get(what) ?? { place, names: new Set<string>() };
    this.kinds.set(what, kind);
    kind.names.add(name);
  }

  report({ remarks }: Context): void {
    for (const [what, { place, names }] of this.kinds) remarks.warn(place, `${what}: ${listed([...names])}.`);
  }
}

/** A shop's export. A column is asked for by its names, with "|" between them, and those never asked for are named. */
export class ShopSheet {
  readonly rows: readonly Row[];
  private readonly indexes = new Map<string, number>();
  private readonly asked = new Map<string, number | undefined>();
  private readonly amounts = new Map<number, Map<Row, number | undefined>>();

  constructor(
    sheet: Sheet,
    readonly header: Row,
    readonly context: Context & { readonly currency?: string },
    private readonly omissions: Omissions,
  ) {
    const isRepeat = (row: Row): boolean =>
      row.glance(header.filled[0]) === header.texts[0] && row.texts.join() === header.texts.join();
    this.rows = sheet.rows.filter(
      (row) => row.number > header.number && row.filled.length > 0 && !row.isHidden && !isRepeat(row),
    );
    for (const index of header.filled.toReversed())
      this.indexes.set(squeezed(mapped(header.glance(index), context.map)), index);
  }

  has(names: string): boolean {
    return names.split('|').some((name) => this.indexes.has(squeezed(name)));
  }

  column(names: string): number | undefined {
    if (!this.asked.has(names))
      this.asked.set(names, names.split('|').flatMap((name) => this.indexes.get(squeezed(name)) ?? [])[0]);
    return this.asked.get(names);
  }

  text(row: Row, names: string): string {
    return row.text(this.column(names));
  }

  /** Exports for Excel put an apostrophe before codes that look like numbers. */
  code(row: Row, names: string): string | undefined {
    const code = this.text(row, names).replace(/^'/, '');
    if (!/^\d(\.\d+)?E\+\d+$/i.test(code)) return code || undefined;
    this.omit('Codes that a spreadsheet has turned into rounded numbers were left out', code, row);
    return undefined;
  }

  amount(row: Row, names: string): number | undefined {
    const column = this.column(names);
    if (column === undefined) return undefined;
    if (!this.amounts.has(column)) {
      const prices = readPrices(
        [{ place: this.header.place(column) }],
        this.rows.map((each) => [each, column]),
        this.context,
      );
      this.context.remarks.stopIfAny();
      this.amounts.set(column, new Map(this.rows.map((each, at) => [each, prices?.amounts[at]])));
    }
    return this.amounts.get(column)?.get(row);
  }

  period(row: Row, from: string, until: string): Period {
    const edges = (['from', 'until'] as const).flatMap((edge) => {
      const column = this.column(edge === 'from' ? from : until);
      const instant = column === undefined ? undefined : readInstant(row, column, edge);
      return instant ? [[edge, instant] as const] : [];
    });
    return Object.fromEntries(edges);
  }

  image(address: string, row: Row): string | undefined {
    const encoded = address.replaceAll(' ', '%20');
    if (address === '' || imageSchema.safeParse(encoded).success) return encoded || undefined;
    this.omit('Images that are no https: address or path were left out', address, row);
    return undefined;
  }

  /** A description is text here, so its markup goes. */
  prose(html: string, name: string, row: Row): string | undefined {
    const bare = html
      .slice(0, 100 * LIMITS.textLength)
      .split(/(?=<(?:style|script)\b)/i)
      .map((part) => part.replace(/^<(style|script)\b[^]*?<\/\1>/i, ''))
      .join('')
      .replace(/<\/?(p|br|li|div|tr|h\d)\b[^<>]*>/gi, '\n')
      .replace(/<\/?t[dh]\b[^<>]*>/gi, ' ')
      .replace(/<[a-z/!][^<>]*>/gi, '');
    const text = decodeHTML(bare)
      .replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
      .trim();
    if (text.length <= LIMITS.textLength) return text || undefined;
    this.omit(`Descriptions were cut to ${LIMITS.textLength} characters`, name, row);
    return text.slice(0, LIMITS.textLength).replace(/\p{Surrogate}$/u, '');
  }

  omit(what: string, name: string, row: Row): void {
    this.omissions.add(what, name, row.place());
  }

  /** Names each column that has content and was never asked for. */
  finish(shop: string): void {
    const { header, rows, context } = this;
    const [read, named] = [new Set(this.asked.values()), new Set(header.filled)];
    const used = new Set(rows.flatMap(({ filled }) => filled));
    const stray = [...used].find((column) => !named.has(column));
    const strayRow = rows.find((row) => stray !== undefined && row.glance(stray) !== '');
    if (strayRow)
      fail(
        strayRow.place(stray),
        'This cell stands in a column without a name. In CSV, a cell with a comma in it needs quotes.',
      );
    const unread = header.filled.filter(
      (column) =>
        used.has(column) && !read.has(column) && !mapped(header.glance(column), context.map).startsWith('#'),
    );
    if (unread.length > 0)
      context.remarks.warn(
        header.place(),
        `Read as an export of ${shop}. These columns have no place here: ${listed(
          unread.map((column) => header.glance(column)),
          200,
        )}.`,
      );
  }
}
