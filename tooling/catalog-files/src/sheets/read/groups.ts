import type { Group, Option } from '@configurator/contracts';
import { fail, type Remarks, quoted } from '../../parsing/faults.js';
import type { Origins } from '../../parsing/reading.js';
import { optionReference } from '../../parsing/references.js';
import type { Block } from '../layout/blocks.js';
import type { Column, Header } from '../layout/headers.js';
import { readExcludes, readRequires } from '../cells/lists.js';
import { folded, Index, type Names, only } from '../../parsing/names.js';
import type { Row } from '../cells/row.js';
import { assign, identify, type Naming, namingOf, readTexts, setText, textColumns } from './texts.js';

/** One option, with the row that it came from. */
export interface Entry {
  readonly header: Header;
  readonly row: Row;
  readonly group: Group;
  readonly option: Option;
}

interface OpenGroup {
  readonly group: Group;
  readonly first: Row;
  readonly storedOptions: Index<Option>;
  readonly optionRows: Map<string, Row>;
  /** The cell that settled each of the group's own columns, or '' while all are empty. */
  readonly settled: Map<string, string>;
}

function bound(row: Row, column: Column, text: string): number {
  if (text === '') return column.field === 'min' ? 0 : 1;
  if (/^\d{1,9}([.,]0{1,2})?$/.test(text)) return parseInt(text, 10);
  return fail(row.place(column.index), `Expected a whole number, but found ${quoted(text)}.`);
}

/** Builds the groups from the rows of options. Each starts as it is stored, and its columns overwrite that. */
export class GroupReader {
  readonly entries: Entry[] = [];
  private readonly open = new Map<string, OpenGroup>();
  private readonly read = new Index<Group>();
  private readonly stored: Index<Group>;

  constructor(
    stored: readonly Group[],
    private readonly origins: Origins,
    private readonly remarks: Remarks,
  ) {
    this.stored = Index.of(stored);
  }

  get groups(): Group[] {
    return [...this.open.values()].map(({ group }) => group);
  }

  readBlock({ header, rows }: Block): void {
    const groupNaming = namingOf(header, ['groupId'], 'group', 'groupName');
    const naming = namingOf(header, ['id'], 'option', 'name');
    const texts = textColumns(header, { name: ['name', 'option'], description: ['description'] });
    const own = header.all('group', 'groupId', 'groupName', 'groupDescription', 'min', 'max');
    const ofOption = header.columns.filter((column) => !own.includes(column));
    let current: OpenGroup | undefined;
    for (const row of rows)
      this.remarks.attempt(() => {
        current = this.groupOf(row, header, groupNaming) ?? current;
        if (!current)
          fail(row.place(groupNaming.name), 'This row needs a group, as no row above it names one.');
        for (const column of own) this.settle(current, row, column);
        const option = this.addOption(current, row, header, naming);
        if (option) readTexts(option, row, texts);
        else if (ofOption.some(({ index }) => row.glance(index) !== ''))
          fail(row.place(naming.name), "This row lacks the option's name.");
      });
    for (const { group, first } of this.open.values())
      if (group.options.length === 0 && first.text(groupNaming.id) === '')
        this.remarks.attempt(() => {
          this.remarks.stopIfAny();
          fail(
            first.place(groupNaming.name),
            `The group ${quoted(group.name)} has no options. If it is a note, delete it.`,
          );
        });
  }

  /** Options may name options further down, so this waits until all are known. */
  readRequirements(names: Names): void {
    for (const { header, row, option } of this.entries)
      for (const { field, index } of header.all('requires', 'excludes'))
        this.remarks.attempt(() => {
          const cell = [row.text(index), row.place(index), names] as const;
          if (field === 'requires') assign(option, field, readRequires(...cell));
          else assign(option, 'excludes', readExcludes(...cell));
        });
  }

  private groupOf(row: Row, header: Header, naming: Naming): OpenGroup | undefined {
    const written = row.text(naming.name);
    const place = row.place(naming.name ?? naming.id);
    const again = row.text(naming.id) === '' ? only(this.read.find(written), written, place) : undefined;
    const identity = again ? undefined : identify(row, naming, this.stored);
    const known = this.open.get((again ?? identity)?.id ?? '');
    if (known && identity && written !== '' && folded(written) !== folded(known.group.name))
      fail(place, `${quoted(written)} and ${quoted(known.group.name)} would be one group, "${identity.id}".`);
    if (known || !identity) return known;

    const { id, name, stored } = identity;
    const group: Group = { min: 0, max: 1, ...stored, id, name, options: [] };
    this.origins.note(group, (field) =>
      field === 'min' || field === 'max' ? row.place(header.index(field)) : place,
    );
    const opened = { group, first: row, storedOptions: Index.of(stored?.options) };
    this.read.add(group, group);
    return this.open.set(id, { ...opened, optionRows: new Map(), settled: new Map() }).get(id);
  }

  /** A group's own cells may be filled on any one of its rows, or alike on several. */
  private settle({ group, settled }: OpenGroup, row: Row, column: Column): void {
    const { field, language, index } = column;
    if (!language && ['group', 'groupId', 'groupName'].includes(field)) return;
    const [text, key] = [row.text(index), `${field} ${language ?? ''}`];
    const before = settled.get(key);
    if (before !== undefined && (text === '' || text === before)) return;
    if (before)
      fail(row.place(index), `A row above says ${quoted(before)} for the group ${quoted(group.name)}.`);
    settled.set(key, text);
    if (field === 'min' || field === 'max') group[field] = bound(row, column, text);
    else setText(group, field === 'groupDescription' ? 'description' : 'name', column, text);
  }

  private addOption(open: OpenGroup, row: Row, header: Header, naming: Naming): Option | undefined {
    const identity = identify(row, naming, open.storedOptions);
    if (!identity) return undefined;
    const { id, name, stored } = identity;
    const twin = open.optionRows.get(id.toLowerCase())?.place(naming.id ?? naming.name).cell;
    if (twin)
      fail(
        row.place(naming.id ?? naming.name),
        `The option "${optionReference(open.group.id, id)}" is in ${twin} already. Delete one, or give each an id in a column "Option ID".`,
      );
    const option: Option = { ...stored, id, name };
    this.origins.note(option, (field) => {
      const own = header.columns.find((column) => column.field === field && !column.language);
      return row.place(own?.index ?? naming.name ?? naming.id);
    });
    open.optionRows.set(id.toLowerCase(), row);
    open.group.options.push(option);
    this.entries.push({ header, row, group: open.group, option });
    for (const { index } of header.all('retired')) assign(option, 'retired', row.flag(index));
    return option;
  }
}
