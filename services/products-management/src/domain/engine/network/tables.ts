/**
 * A table as a decision diagram: rows are split by one column after another, and equal remainders are
 * shared. Overlapping wildcards can make that explode; such a table becomes clauses, row by row.
 */
import { ANY, type Formula, listCell, NONE, type Table } from '../model.js';
import { range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { requireFormula } from './formulas.js';
import { ACCEPT, type Diagram, REJECT } from './network.js';

const FORMULA_BYTES_PER_CELL = 96;
const STEPS_PER_CELL = 16;
const STEPS_FOR_ANY_TABLE = 200_000;

/** `demand` says how many tables name each group. Returns the diagram, if the table became one. */
export function lowerTable(builder: NetworkBuilder, table: Table, demand: Int32Array): Diagram | undefined {
  const diagram = isSparseBan(table) ? undefined : new TableSplitter(builder, table, demand).diagram();
  if (diagram) builder.diagrams.push(diagram);
  else {
    const bytes = FORMULA_BYTES_PER_CELL * table.cells.length;
    builder.meter.hold(bytes);
    requireFormula(builder, asFormula(table));
    builder.meter.release(bytes);
  }
  return diagram;
}

/** Its rows are short clauses, which tie fewer groups together than a diagram would. */
function isSparseBan({ kind, cells }: Table): boolean {
  return kind === 'forbid' && 2 * cells.filter((cell) => cell === ANY).length >= cells.length;
}

function asFormula({ kind, groups, cells, lists }: Table): Formula {
  const matches = (cell: number, group: number): Formula => {
    if (cell >= 0) return cell;
    if (cell === NONE) return { kind: 'not', part: { kind: 'group', group } };
    if (cell === ANY) return { kind: 'all', parts: [] };
    return { kind: 'any', parts: lists[listCell(cell)]!.map((member) => matches(member, group)) };
  };
  const rows = range(0, cells.length / groups.length).map((row): Formula => ({
    kind: 'all',
    parts: groups.map((group, column) => matches(cells[row * groups.length + column]!, group)),
  }));
  const someRow: Formula = { kind: 'any', parts: rows };
  return kind === 'allow' ? someRow : { kind: 'not', part: someRow };
}

class TableSplitter {
  private readonly columns: number[];
  /** By level and rows. Only lists and wildcards can lead to the same rows twice. */
  private readonly known: Map<string, number> | undefined;
  private knownBytes = 0;
  private stepsLeft: number;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly table: Table,
    demand: Int32Array,
  ) {
    const { groups, cells } = table;
    // Groups that many tables name are decided early, and a diagram shrinks fastest from its top.
    this.columns = range(0, groups.length).sort((a, b) => demand[groups[b]!]! - demand[groups[a]!]!);
    this.known = cells.some((cell) => cell < NONE) ? new Map() : undefined;
    this.stepsLeft = STEPS_FOR_ANY_TABLE + STEPS_PER_CELL * cells.length;
  }

  diagram(): Diagram | undefined {
    const { groups, cells } = this.table;
    const root = this.nodeFor(0, range(0, cells.length / groups.length));
    this.builder.meter.release(this.knownBytes);
    const scope = this.columns.map((column) => this.builder.firstVariable[groups[column]!]!);
    return this.stepsLeft < 0 ? undefined : { scope, root };
  }

  private nodeFor(level: number, rows: readonly number[]): number {
    const allows = this.table.kind === 'allow';
    if (this.stepsLeft < 0 || (allows && rows.length === 0)) return REJECT;
    if (level === this.columns.length) return allows || rows.length === 0 ? ACCEPT : REJECT;
    if (!this.known && rows.length > 0) return this.split(level, rows);
    if (!this.known) return this.unrestricted(level);
    const key = `${level} ${rows.join()}`;
    let node = this.known.get(key);
    if (node === undefined) {
      const bytes = key.length + 64;
      this.builder.meter.hold(bytes);
      this.knownBytes += bytes;
      node = this.split(level, rows);
      this.known.set(key, node);
    }
    return node;
  }

  private unrestricted(level: number): number {
    const { nodes, firstVariable } = this.builder;
    const start = nodes.open(firstVariable[this.table.groups[this.columns[level]!]!]!);
    nodes.edge(0, this.nodeFor(level + 1, []));
    return nodes.close(start, 1);
  }

  private split(level: number, rows: readonly number[]): number {
    const { builder } = this;
    const column = this.columns[level]!;
    const group = this.table.groups[column]!;
    const size = builder.groups[group]!.size + 1;
    const { named, wild } = this.partition(column, rows);
    const start = builder.nodes.open(builder.firstVariable[group]!);
    const none = builder.noneOf(group);
    let otherwise: number | undefined;
    for (let index = 0; index < size && this.stepsLeft >= 0; index++) {
      const own = named[index];
      if (own) this.spend(own.length + wild.length);
      const child = own
        ? this.nodeFor(level + 1, wild.length > 0 ? own.concat(wild).sort((a, b) => a - b) : own)
        : (otherwise ??= this.nodeFor(level + 1, wild));
      builder.nodes.edge(none + index, child);
    }
    this.spend(1 + (otherwise ? size : 0));
    builder.meter.work(size);
    return builder.nodes.close(start, size);
  }

  /** The rows that name each value of the column's variable, and those that take any. */
  private partition(
    column: number,
    rows: readonly number[],
  ): { named: (number[] | undefined)[]; wild: number[] } {
    const { groups, cells, lists } = this.table;
    const group = groups[column]!;
    const offset = this.builder.firstOption[group]! - 1;
    const named = new Array<number[] | undefined>(this.builder.groups[group]!.size + 1);
    const wild: number[] = [];
    const add = (cell: number, row: number): number =>
      (named[cell === NONE ? 0 : cell - offset] ??= []).push(row);
    for (const row of rows) {
      const cell = cells[row * groups.length + column]!;
      if (cell >= NONE) add(cell, row);
      else if (cell === ANY) wild.push(row);
      else for (const member of lists[listCell(cell)]!) add(member, row);
    }
    return { named, wild };
  }

  private spend(steps: number): void {
    this.stepsLeft -= steps;
    this.builder.meter.work(steps);
  }
}
