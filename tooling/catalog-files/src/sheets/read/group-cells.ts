import type { Group } from '@configurator/contracts';
import { fail, quoted } from '../../parsing/faults.js';
import { expected, JSON_VALUE, type Scope } from '../cells/codecs.js';
import { flagOf, readFlag } from '../cells/flags.js';
import type { Row } from '../cells/row.js';
import type { Column } from '../layout/columns.js';
import { put } from './fields.js';
import { setText } from './texts.js';

const UNLIMITED = /^(\*|∞|any|all|unlimited|beliebig|illimité|ilimitado)$/i;

/** A group's own cells, which may be filled on any one of its rows, or alike on several. */
export class GroupCells {
  private readonly cells = new Map<string, readonly [Row, Column]>();

  constructor(private readonly group: Group) {}

  get statesBounds(): boolean {
    return ['min', 'max', 'required', 'multiple'].some((field) => this.cells.has(field));
  }

  note(row: Row, column: Column): void {
    const { field, language, index } = column;
    if (!language && ['group', 'groupId', 'groupName'].includes(field)) return;
    const key = language ? `${field} ${language}` : field;
    const earlier = this.cells.get(key);
    const [text, before = ''] = [row.text(index), earlier?.[0].text(earlier[1].index)];
    const isFlag = field === 'required' || field === 'multiple';
    if (
      earlier &&
      (text === '' || text === before || (isFlag && before !== '' && flagOf(text) === flagOf(before)))
    )
      return;
    if (before)
      fail(row.place(index), `A row above says ${quoted(before)} for the group ${quoted(this.group.name)}.`);
    this.cells.set(key, [row, column]);
  }

  /** Once the group has all its options, since its maximum may be "all". */
  apply(scope: Scope): void {
    const { group } = this;
    for (const [row, column] of this.cells.values()) {
      const { field, index } = column;
      const text = row.text(index);
      if (field === 'min' || field === 'max') group[field] = this.bound(row, column);
      else if (field === 'groupImage') put(group, 'image', text || undefined);
      else if (field === 'groupMetadata')
        put(group, 'metadata', text ? JSON_VALUE.read(row, index, scope) : undefined);
      else if (field !== 'required' && field !== 'multiple')
        setText(group, field === 'groupDescription' ? 'description' : 'name', column, text);
    }
    const [isRequired, isMultiple] = [this.flag('required', 'min'), this.flag('multiple', 'max')];
    if (isRequired !== undefined) group.min = isRequired ? Math.max(1, group.min) : 0;
    if (isMultiple !== undefined) group.max = isMultiple ? Math.max(1, group.options.length) : 1;
  }

  /** A number in the column `instead` says it more exactly. */
  private flag(field: string, instead: string): boolean | undefined {
    const [cell, exact] = [this.cells.get(field), this.cells.get(instead)];
    return cell && !exact?.[0].glance(exact[1].index) ? readFlag(cell[0], cell[1].index) : undefined;
  }

  private bound(row: Row, { field, index }: Column): number {
    const text = String(row.stored(index).number ?? row.text(index));
    if (text === '') return field === 'min' ? 0 : 1;
    if (field === 'max' && UNLIMITED.test(text)) return Math.max(1, this.group.options.length);
    return /^\d{1,9}([.,]0{1,2})?$/.test(text) ? parseInt(text, 10) : expected('a whole number', row, index);
  }
}
