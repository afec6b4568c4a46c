// A grid of options against options, as a compatibility table or an order guide has it.
import type { Cell, Expression, Rule } from '@configurator/contracts';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import type { NamedGroup, Names } from '../../parsing/names.js';
import type { MarkMeaning, TableSense } from '../../parsing/reading.js';
import { groupOf, splitReference } from '../../parsing/references.js';
import type { CellAt } from '../cells/prices.js';
import type { Row } from '../cells/row.js';
import { isSmallPrint } from '../layout/asides.js';
import type { Marks } from '../layout/marks.js';
import { groupedBy } from './fields.js';
import type { Reader } from './reader.js';

/** One cell: the option of its row with the option of its column, which in an order guide is a trim. */
export interface Pair {
  readonly option: string;
  readonly trim: string;
  readonly cell: CellAt;
}

export interface Fit extends Pair {
  readonly meaning?: MarkMeaning;
  readonly isPrice: boolean;
}

export type RuleBody = Pick<Rule, 'assert' | 'table'>;

interface Heading {
  readonly cell: CellAt;
  /** The group that a heading above it or the corner names. */
  readonly section?: NamedGroup;
}

/** The options that the headings name. Where a name fits several, their section or their neighbours settle it. */
function side(headings: readonly Heading[], names: Names, corner: Place): string[] {
  const found = headings.map(({ cell: [row, column], section }) => {
    const all = names.candidates(row.text(column), row.place(column));
    const within = all.filter((reference) => groupOf(reference) === section?.id);
    if (all.length === 0) fail(row.place(column), `There is no group or option ${quoted(row.text(column))}.`);
    return within.length > 0 ? within : all;
  });
  const [group, other] = (found[0] ?? [])
    .map(groupOf)
    .filter((id) => found.every((each) => each.some((reference) => groupOf(reference) === id)));
  if (other)
    fail(
      corner,
      `A side of this grid can be "${group}" or "${other}". Write "rows \\ columns" in its corner.`,
    );
  const seen = new Set<string>();
  return headings.map(({ cell: [row, column] }, at) => {
    const [first, second] =
      found[at]?.filter((reference) => group === undefined || groupOf(reference) === group) ?? [];
    const reference = (second ? names.reference(row.text(column), row.place(column)) : first) ?? '';
    if (seen.size === seen.add(reference).size)
      fail(row.place(column), `The grid has ${quoted(row.text(column))} twice.`);
    return reference;
  });
}

export function pairsIn(header: Row, body: readonly Row[], { names, remarks }: Reader): Pair[] {
  const edge = body.reduce((least, row) => Math.min(least, row.filled[0] ?? 0), header.filled[0] ?? 0);
  const columns = header.filled.filter((column) => column > edge);
  const corner = header.place(edge);
  const [ofRows, ofColumns] = header
    .text(edge)
    .split(/[\\/×]/)
    .map((name) => names.group(name.trim(), corner));
  let section = ofRows;
  const down = body.flatMap((row): Heading[] => {
    const [text, place] = [row.glance(edge), row.place(edge)];
    const stray = row.filled.find((column) => column !== edge && !columns.includes(column));
    if (stray !== undefined)
      fail(row.place(stray), `${quoted(row.glance(stray))} stands in a column without a name.`);
    if (row.filled.length > 1 || names.candidates(text, place).length > 0)
      return [{ cell: [row, edge], section }];
    if (isSmallPrint(text)) remarks.warn(place, `${quoted(text)} is a note, and was skipped.`);
    else section = names.group(text, place) ?? fail(place, `There is no group or option ${quoted(text)}.`);
    return [];
  });
  const trims = side(
    columns.map((column) => ({ cell: [header, column], section: ofColumns })),
    names,
    corner,
  );
  const options = side(down, names, corner);
  const shared = options.map(groupOf).find((group) => trims.some((trim) => groupOf(trim) === group));
  if (shared)
    fail(corner, `The group "${shared}" is on both sides of this grid. Use the column "Excludes" for that.`);
  return down.flatMap(({ cell: [row] }, at) =>
    columns.map((column, index): Pair => ({
      option: options[at] ?? '',
      trim: trims[index] ?? '',
      cell: [row, column],
    })),
  );
}

export function fitsOf(
  pairs: readonly Pair[],
  marks: Marks,
  sense: TableSense,
  place: Place,
  reader: Reader,
): Fit[] {
  const meaningOf = marks.meanings(sense, place, reader);
  return pairs.map((pair) => ({ ...pair, meaning: meaningOf(pair.cell), isPrice: marks.isPrice(pair.cell) }));
}

/**
 * A grid says nothing of leaving a group empty, so it becomes the pairs that it forbids. Each two groups get a rule
 * of their own, since a rule applies only to products that offer all its groups. The keys tell those rules apart.
 */
export function rulesOf(fits: readonly Fit[], names: Names, isAlwaysKeyed = false): Map<string, RuleBody> {
  const hasOneTrimGroup = new Set(fits.map(({ trim }) => groupOf(trim))).size === 1;
  const parts = groupedBy(fits, ({ option, trim }) =>
    hasOneTrimGroup ? groupOf(option) : `${groupOf(option)}-${groupOf(trim)}`,
  );
  const bodyOf = (own: readonly Fit[]): RuleBody => {
    const groups = [groupOf(own[0]?.option ?? ''), groupOf(own[0]?.trim ?? '')];
    const barred = [
      ...groupedBy(
        own.filter(({ meaning }) => meaning === 'unavailable'),
        ({ option }) => option,
      ),
    ];
    const idOf = (reference: string): string => splitReference(reference).option ?? '';
    if (groups.every((group) => names.group(group, {})?.max === 1))
      return {
        table: {
          groups,
          forbid: barred.map(([option, pairs]): Cell[] => [
            idOf(option),
            pairs.map(({ trim }) => idOf(trim)),
          ]),
        },
      };
    // A table is for groups that hold one choice.
    return {
      assert: {
        all: barred.map(([option, pairs]): Expression => ({
          if: option,
          then: { not: { any: pairs.map(({ trim }) => trim) } },
        })),
      },
    };
  };
  return new Map([...parts].map(([key, own]) => [isAlwaysKeyed || parts.size > 1 ? key : '', bodyOf(own)]));
}
