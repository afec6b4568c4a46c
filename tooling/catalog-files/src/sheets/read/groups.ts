import type { Group, Option } from '@configurator/contracts';
import { fail, quoted, type Remarks } from '../../parsing/faults.js';
import { folded, Index, only } from '../../parsing/names.js';
import type { Origins } from '../../parsing/reading.js';
import { optionReference } from '../../parsing/references.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import { GROUP_FIELDS, type Header } from '../layout/headers.js';
import { GroupCells } from './group-cells.js';
import { identify, type Naming, namingOf } from './texts.js';

/** A row of one option. In a list of several products, an option has a row for each. */
export interface Entry {
  readonly header: Header;
  readonly row: Row;
  readonly group: Group;
  readonly option: Option;
  /** The row, this one or one above, that names its product. */
  readonly owner?: Row;
}

interface OpenGroup {
  readonly group: Group;
  readonly first: Row;
  readonly hasId: boolean;
  readonly cells: GroupCells;
  readonly storedOptions: Index<Option>;
  readonly entries: Map<string, Entry[]>;
}

function ownerOf({ owner, header }: Pick<Entry, 'owner' | 'header'>): string {
  return folded(owner?.glance(header.index('productId', 'product')) ?? '');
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

  cellsOf({ id }: Group): GroupCells | undefined {
    return this.open.get(id)?.cells;
  }

  readBlock({ header, rows, hidden }: Block): void {
    const groupNaming = namingOf(header, ['groupId'], 'group', 'groupName');
    const naming = namingOf(header, ['id'], 'option', 'name');
    const [own, owners] = [header.all(...GROUP_FIELDS), header.all('product', 'productId')];
    const ofOption = header.columns.filter((column) => !own.includes(column) && !owners.includes(column));
    let current: OpenGroup | undefined;
    let owner: Row | undefined;
    const readRow = (row: Row): void => {
      if (owners.some(({ index }) => row.glance(index) !== '')) owner = row;
      current = this.groupOf(row, header, groupNaming) ?? current;
      if (row.filled.every((column) => owners.some(({ index }) => index === column))) return;
      if (!current)
        fail(row.place(groupNaming.name), 'This row needs a group, as no row above it names one.');
      for (const column of own) current.cells.note(row, column);
      const isOption = this.addOption(current, { header, row, owner }, naming);
      if (!isOption && !row.isHidden && ofOption.some(({ index }) => row.glance(index) !== ''))
        fail(row.place(naming.name), "This row lacks the option's name.");
    };
    const all = hidden.length > 0 ? [...rows, ...hidden].sort((a, b) => a.number - b.number) : rows;
    for (const row of all) this.remarks.attempt(() => readRow(row));
  }

  /** A name with no option below it is a remark. With an id, it is a group that is meant to be empty. */
  dropEmpty(): void {
    for (const { group, first, hasId } of this.open.values()) {
      if (group.options.length > 0 || (hasId && !first.isHidden)) continue;
      if (!first.isHidden)
        this.remarks.warn(first.place(), `${quoted(group.name)} has no options, and was skipped as a note.`);
      this.open.delete(group.id);
    }
  }

  private groupOf(row: Row, header: Header, naming: Naming): OpenGroup | undefined {
    const [written, hasId] = [row.text(naming.name), row.text(naming.id) !== ''];
    if (written === '' && !hasId) return undefined;
    const place = row.place(naming.name ?? naming.id);
    const again = hasId ? undefined : only(this.read.find(written), written, place);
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
    const opened = {
      group,
      first: row,
      hasId,
      cells: new GroupCells(group),
      storedOptions: Index.of(stored?.options),
    };
    this.read.add(group, group);
    return this.open.set(id, { ...opened, entries: new Map() }).get(id);
  }

  private addOption(
    { group, entries, storedOptions }: OpenGroup,
    source: Omit<Entry, 'group' | 'option'>,
    naming: Naming,
  ): boolean {
    const { header, row } = source;
    const identity = identify(row, naming, storedOptions);
    if (!identity) return false;
    const { id, name, stored } = identity;
    // What a filter hides must not be deleted from the catalog.
    if (row.isHidden && !stored) return true;
    const earlier = entries.get(id.toLowerCase()) ?? [];
    const mayRepeat = (other: Entry): boolean =>
      row.isHidden ||
      other.row.isHidden ||
      ownerOf(other) !== ownerOf(source) ||
      (header.isGuide && header !== other.header);
    const twin = earlier.find((other) => !mayRepeat(other));
    if (twin)
      fail(
        row.place(naming.id ?? naming.name),
        `The option "${optionReference(group.id, id)}" is in ${twin.row.place(twin.header.index('id', 'name', 'option')).cell} already. Delete one, or give each an id in a column "Option ID".`,
      );
    const option = earlier[0]?.option ?? {
      ...stored,
      id,
      name: row.isHidden ? (stored?.name ?? name) : name,
    };
    if (earlier.length === 0) group.options.push(option);
    const entry = { ...source, group, option };
    entries.set(id.toLowerCase(), [...earlier, entry]);
    if (row.isHidden) return true;
    this.entries.push(entry);
    this.origins.note(option, (field) => {
      const own = header.columns.find((column) => column.field === field && !column.language);
      return row.place(own?.index ?? naming.name ?? naming.id);
    });
    return true;
  }
}
