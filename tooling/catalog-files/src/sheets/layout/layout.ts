import { fail, listed, type Place } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import type { Context } from '../../parsing/reading.js';
import type { Sheet } from '../cells/row.js';
import { type Block, blocksOf, type TableBlock } from './blocks.js';
import { mapped } from './columns.js';
import { type BlockKind, headsList, knownColumns } from './headers.js';
import { type Legend, withoutLegend } from './legend.js';
import { missingColumn } from './review.js';

/** The tabs that are to be read. A mapping that fits nothing is named, as it was meant to change something. */
export function wantedSheets(sheets: readonly Sheet[], whole: Place, { map, remarks }: Context): Sheet[] {
  const unused = new Map(Object.keys(map ?? {}).map((header) => [folded(header), header]));
  for (const { name, rows } of sheets) {
    unused.delete(folded(name));
    for (const row of rows) for (const text of unused.size > 0 ? row.texts : []) unused.delete(folded(text));
  }
  if (unused.size > 0)
    remarks.warn(
      whole,
      `No header or tab is called ${listed([...unused.values()])}, so that mapping was not used.`,
    );
  return sheets.filter(({ name, place }) => place.sheet === undefined || !mapped(name, map).startsWith('#'));
}

/** The blocks of all sheets, by kind. */
export class Layout {
  private readonly blocks: (Block | TableBlock)[];

  constructor(
    sheets: readonly Sheet[],
    whole: Place,
    private readonly context: Context,
  ) {
    const parted = sheets.map((sheet) => {
      const legend: Legend = new Map();
      return { sheet: { ...sheet, rows: withoutLegend(sheet.name, sheet.rows, legend) }, legend };
    });
    // A legend speaks for its own sheet first, and then for the others.
    const general = parted.flatMap(({ legend }) => [...legend]);
    this.blocks = parted.flatMap(({ sheet, legend }) =>
      blocksOf(sheet, new Map([...general, ...legend]), context),
    );
    if (this.blocks.length === 0) fail(whole, 'The file has nothing to read.');
    if (
      general.length > 0 &&
      this.tables.length === 0 &&
      !this.of('options').some(({ header }) => header.isGuide)
    )
      context.remarks.warn(
        whole,
        `No grid uses the legend of ${listed(general.map(([mark]) => mark))}, so it was skipped.`,
      );
    context.remarks.stopIfAny();
  }

  get tables(): TableBlock[] {
    return this.blocks.filter((block) => 'sheet' in block);
  }

  of(kind: BlockKind): Block[] {
    return this.blocks.filter((block): block is Block => 'header' in block && block.header.kind === kind);
  }

  /** A workbook may have a tab of notes, but a list that lacks a column, or a file with nothing to read, is a mistake. */
  reviewUnread(unread: readonly TableBlock[]): void {
    const { remarks, map } = this.context;
    this.refuseBareIds();
    for (const { sheet, rows } of unread) {
      const wide = rows.slice(0, 50).filter(({ filled }) => filled.length > 1);
      const top = wide.find((row) => knownColumns(row, map).length > 0) ?? wide[0] ?? rows[0];
      if (!top) continue;
      const { message, question } = missingColumn(top, this.context);
      const isList = top !== rows.at(-1) && headsList(top, map);
      const isTab = sheet.place.sheet !== undefined && unread.length < this.blocks.length;
      const advice = isTab
        ? 'To have this tab ignored, put # before its name.'
        : '"configurator template" shows the layout.';
      if (isTab && !isList)
        remarks.warn(
          sheet.place,
          `This tab has no list and no table, and was ignored. It begins with ${listed(rows[0]?.texts ?? [])}.`,
        );
      else remarks.attempt(() => fail(top.place(), `${message} ${advice}`, question));
    }
  }

  /** Beside a list of options, two columns of ids relate those options in some way, and make no new ones. */
  private refuseBareIds(): void {
    const lists = this.of('options');
    for (const { header } of lists.length > 1 ? lists : []) {
      if (header.columns.some(({ field }) => field !== 'groupId' && field !== 'id')) continue;
      const message = `Found the headers ${listed(header.row.texts)}, but no column "Option" with names. To have this tab ignored, put # before its name.`;
      const question = { ...missingColumn(header.row, this.context).question, missing: 'Option' };
      this.context.remarks.attempt(() => fail(header.row.place(), message, question));
    }
  }
}
