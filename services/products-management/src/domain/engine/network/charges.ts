/**
 * Charges as variables whose values carry costs. All that options decide of a charge is filled in here, case by
 * case, and so is a comparison or a grid on inputs that have a space. What is left depends on the exact steps
 * of inputs, and is worked out with each question.
 */
import { verdictOf } from '../arithmetic/intervals.js';
import {
  comparisonsOfCharge,
  inputsIn,
  MISSING,
  sidesOf,
  termsIn,
  termsOfCharge,
} from '../arithmetic/walks.js';
import type { Charge, Formula, Input } from '../model.js';
import { connected, productOf } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { openTemplate, settledTemplates, type Template } from './charge-templates.js';
import { type Cell, type Column, featureOf, NO_VARIABLE, variablesOf } from './columns.js';
import type { Bill, Item, Space, Tariff } from './network.js';
import { borderOf } from './spaces.js';
import { tabulated } from './tabulate.js';
import { truthOf } from './truths.js';

/** Past this, charges that share inputs are billed one by one, and their least sum may only be bounded. */
const MOST_JOINT_BILLS = 4096;
/** A price is not worth cutting a space into more boxes than this. */
const LONGEST_BORDER = 100_000;

/** The column numbers the items; where it is missing, nothing is due. */
interface Cases {
  readonly column: Column;
  readonly items: readonly Item[];
}

/** The inputs whose exact steps the charge needs: all of its own, unless the spaces settle it. */
export function openInputsOf(charge: Charge, all: readonly Input[], ruled: ReadonlySet<number>): number[] {
  const inputs = inputsIn(termsOfCharge(charge));
  const multiplies = charge.kind === 'per' && inputsIn([charge.per]).length > 0;
  const borders = comparisonsOfCharge(charge).map((comparison) =>
    borderOf(inputsIn(sidesOf(comparison)), all),
  );
  const isFine = borders.reduce((sum, border) => sum + border, 0) > LONGEST_BORDER;
  return multiplies || isFine || inputs.some((input) => !ruled.has(input)) ? inputs : [];
}

export function lowerCharges(
  builder: NetworkBuilder,
  charges: readonly Charge[],
  inputs: readonly Input[],
  /** By charge, from `openInputsOf`. */
  open: readonly (readonly number[])[],
): Tariff[] {
  const bills = charges.flatMap((charge, index) =>
    (open[index]!.length > 0 ? [] : settledTemplates(builder, charge)).flatMap((template) =>
      billsOf(builder, [casesOf(builder, index, template)], undefined),
    ),
  );
  const tariffs = connected(open).map((shared): Tariff => {
    const own = charges.flatMap((charge, index) =>
      shared.includes(open[index]![0] ?? -1)
        ? casesOf(builder, index, openTemplate(builder, charge, inputs))
        : [],
    );
    const spaces = builder.spaces.filter((space) => space.inputs.some((input) => shared.includes(input)));
    const space = spaces.length === 1 ? spaces[0] : undefined;
    const variables = [...(space ? [space.variable] : []), ...variablesOf(own.map(({ column }) => column))];
    const size = Math.min(
      productOf([space?.regions.length ?? 1, ...own.map(({ column }) => new Set(column.cells).size)]),
      productOf(builder.sourcesOf(variables).map((source) => builder.sizeOf(source))),
    );
    const joint = size <= MOST_JOINT_BILLS || own.length === 1;
    const batches = joint ? [own] : own.map((each) => [each]);
    return {
      inputs: shared,
      space,
      joint,
      bills: batches.flatMap((batch) => billsOf(builder, batch, space)),
    };
  });
  return bills.length > 0 ? [{ inputs: [], space: undefined, joint: false, bills }, ...tariffs] : tariffs;
}

function casesOf(builder: NetworkBuilder, index: number, template: Template): Cases {
  const columns: Column[] = [];
  const placeOf = new Map<Formula, number>();
  template({
    term: (column) => BigInt(columns.push(column())),
    holds: (part) => {
      if (!placeOf.has(part)) placeOf.set(part, columns.push(truthOf(builder, part)) - 1);
      return true;
    },
  });
  const termPlaces = [...columns.keys()].filter((place) => ![...placeOf.values()].includes(place));
  const items: Item[] = [];
  const numbers = new Map<string, bigint>();
  const column = tabulated(builder, columns, (cells): Cell => {
    let asked = 0;
    const charge = template({
      term: () => cells[termPlaces[asked++]!] ?? MISSING,
      holds: (part) => cells[placeOf.get(part)!] === 1n,
    });
    const terms = charge.kind === 'per' ? [charge.per] : charge.by;
    if (terms.includes(MISSING) || isNever(charge.when)) return undefined;
    if (!numbers.has(cells.join())) numbers.set(cells.join(), BigInt(items.push({ index, charge }) - 1));
    return numbers.get(cells.join());
  });
  return { column, items };
}

function isNever(when: Formula): boolean {
  return termsIn(when).length === 0 && verdictOf(when, () => undefined) === false;
}

/** Adds a variable with one value for each region and each way in which the charges are due together. */
function billsOf(builder: NetworkBuilder, batch: readonly Cases[], space: Space | undefined): Bill[] {
  const regions = {
    variable: space?.variable ?? NO_VARIABLE,
    cells: space?.regions.map((_, index) => BigInt(index)) ?? [0n],
  };
  const bills: Omit<Bill, 'value'>[] = [];
  const numbers = new Map<string, bigint>();
  const column = tabulated(builder, [regions, ...batch.map((each) => each.column)], (cells): Cell => {
    const items = batch.flatMap((each, place) => each.items[Number(cells[place + 1])] ?? []);
    if (items.length === 0 && !space) return undefined;
    if (!numbers.has(cells.join()))
      numbers.set(cells.join(), BigInt(bills.push({ region: Number(cells[0]), items }) - 1));
    return numbers.get(cells.join());
  });
  const { variable, cells } = ownVariableFor(builder, column);
  return cells.flatMap((number, place) =>
    number === undefined ? [] : { ...bills[Number(number)]!, value: builder.firstValue[variable]! + place },
  );
}

/** Costs add up on a value, so it may be shared. A constant needs a variable with one value. */
function ownVariableFor(builder: NetworkBuilder, column: Column): Column {
  const feature = featureOf(builder, column);
  return feature.variable === NO_VARIABLE ? { ...feature, variable: builder.addVariable(1) } : feature;
}
