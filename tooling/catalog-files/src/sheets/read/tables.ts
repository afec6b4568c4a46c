import type { Cell, Table } from '@configurator/contracts';
import { fail, type Remarks, type Place, quoted } from '../../parsing/faults.js';
import type { Origins } from '../../parsing/reading.js';
import { optionReference, splitReference } from '../../parsing/references.js';
import type { TableBlock } from '../layout/blocks.js';
import { listIn } from '../cells/lists.js';
import type { NamedGroup, Names } from '../../parsing/names.js';
import type { Row } from '../cells/row.js';

interface Heading {
  readonly text: string;
  readonly place: Place;
}

/** Reads a compatibility table, as rows below the names of groups, or as a grid of one group against another. */
export class TableReader {
  constructor(
    private readonly names: Names,
    private readonly origins: Origins,
    private readonly remarks: Remarks,
  ) {}

  /** Undefined if a sheet without a title row has nothing of a table. */
  read({ rows, title }: TableBlock, forbids: boolean): Table | undefined {
    const start = title ? 0 : rows.findIndex((row) => this.isHeader(row));
    const [header, ...body] = start < 0 ? [] : rows.slice(start);
    if (!header) return title && fail(title.row.place(), 'No table follows this title.');
    const headings = header.filled.map((column) => ({
      text: header.text(column),
      place: header.place(column),
    }));
    const groups = headings.map(({ text, place }) => this.names.group(text, place));
    const isGrid = groups.slice(1).every((group) => !group) && (groups.length > 1 || !groups[0]);
    const table = isGrid ? this.grid(header, body, forbids) : this.combinations(header, body, forbids);
    return this.origins.note(table, () => header.place(header.filled[0]));
  }

  private isHeader(row: Row): boolean {
    const known = row.filled.filter((column) => {
      const cell = [row.glance(column), row.place(column)] as const;
      return this.names.group(...cell) ?? this.names.candidates(...cell).length > 0;
    });
    return known.length > 1 || (known.length === 1 && row.filled.length <= 2 && (known[0] ?? 0) > 0);
  }

  private refuseUnnamed(row: Row, columns: readonly number[]): void {
    const unnamed = row.filled.find((column) => !columns.includes(column));
    if (unnamed !== undefined)
      fail(row.place(unnamed), `${quoted(row.glance(unnamed))} stands in a column without a name.`);
  }

  private combinations(header: Row, body: readonly Row[], forbids: boolean): Table {
    const columns = header.filled;
    const groups = columns.map((column) => {
      const [text, place] = [header.text(column), header.place(column)];
      return this.names.group(text, place) ?? fail(place, `There is no group ${quoted(text)}.`);
    });
    const known = groups.map(() => new Map<string, Cell>());
    const read = (row: Row): Cell[] => {
      this.refuseUnnamed(row, columns);
      const cells = groups.map((group, at) => {
        const text = row.text(columns[at]);
        const cell = known[at]?.get(text) ?? this.cell(group, text, row.place(columns[at]));
        known[at]?.set(text, cell);
        return cell;
      });
      return this.origins.note(cells, (at) => row.place(columns[Number(at ?? 0)]));
    };
    const rows = body.map((row) => this.remarks.attempt(() => read(row)) ?? []);
    return { groups: groups.map(({ id }) => id), [forbids ? 'forbid' : 'allow']: rows };
  }

  private cell(group: NamedGroup, text: string, place: Place): Cell {
    const lookUp = (name: string): string | null | undefined => {
      if (name === '(none)') return null;
      const option = this.names.optionIn(group, name.replace(optionReference(group.id, ''), ''), place);
      return option ?? (/^(\(?none\)?|[-–—])$/i.test(name) ? null : undefined);
    };
    const single = text === '*' ? text : lookUp(text);
    if (single !== undefined) return single;
    if (/^(any|all)$/i.test(text)) return '*';
    if (text === '')
      fail(place, 'This cell is empty. Write an option, * for anything, or (none) for nothing selected.');
    return listIn(text, place, lookUp).map(({ value }) => value);
  }

  /** The group that has all these options. A grid's corner settles it where several do. */
  private side(headings: readonly Heading[], corner: string | undefined, place: Place): [string, string[]] {
    const named = this.names.group(corner?.trim() ?? '', place);
    const found = headings.map(({ text, place }) => {
      const references = this.names.candidates(text, place);
      return references.length > 0
        ? references.map(splitReference)
        : fail(place, `There is no group or option ${quoted(text)}.`);
    });
    const within = (group: string): (string | undefined)[] =>
      found.map((references) => references.find((each) => each.group === group)?.option);
    const fitting = (found[0] ?? []).map((each) => each.group).filter((id) => within(id).every(Boolean));
    const [group, other] = named && fitting.includes(named.id) ? [named.id] : fitting;
    if (group === undefined) fail(place, 'Each side of a grid lists the options of one group.');
    if (other)
      fail(
        place,
        `A side of this grid can be "${group}" or "${other}". Write "rows \\ columns" in its corner.`,
      );
    const options = within(group).map(String);
    const repeated = headings.find((_, at) => options.indexOf(options[at] ?? '') < at);
    if (repeated) fail(repeated.place, `The grid has ${quoted(repeated.text)} twice.`);
    return [group, options];
  }

  /** A grid says nothing of leaving a group empty, so it becomes the list of pairs that it forbids. */
  private grid(header: Row, body: readonly Row[], forbids: boolean): Table {
    const edge = body.reduce((least, row) => Math.min(least, row.filled[0] ?? 0), header.filled[0] ?? 0);
    const columns = header.filled.filter((column) => column > edge);
    const heading = (row: Row, column: number): Heading => ({
      text: row.text(column),
      place: row.place(column),
    });
    const corner = heading(header, edge);
    const [rowsName, columnsName] = corner.text.split(/[\\/×]/);
    const [down, rowOptions] = this.side(
      body.map((row) => heading(row, edge)),
      rowsName,
      corner.place,
    );
    const [across, options] = this.side(
      columns.map((column) => heading(header, column)),
      columnsName,
      corner.place,
    );
    const forbid = body.flatMap((row, at): Cell[][] => {
      this.remarks.attempt(() => this.refuseUnnamed(row, [edge, ...columns]));
      const barred = options.filter(
        (_, index) => this.remarks.attempt(() => row.flag(columns[index] ?? 0)) === forbids,
      );
      return barred.length === 0 ? [] : [[rowOptions[at] ?? null, barred]];
    });
    return { groups: [down, across], forbid };
  }
}
