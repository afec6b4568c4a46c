/**
 * Any function of some columns, as a table over their variables. Those are taken as independent, which they are
 * not if they come from the same few groups; then the table goes over those groups, whichever has fewer rows.
 */
import { productOf, range } from '../support/lists.js';
import type { NetworkBuilder, PlaceOf } from './builder.js';
import {
  type Cell,
  type Column,
  constantColumn,
  featureOf,
  NO_VARIABLE,
  ranked,
  variablesOf,
} from './columns.js';
import { ACCEPT, type Diagram } from './network.js';

const MOST_ROWS = 2_000_000;
const BYTES_PER_ROW = 48;

export function tabulated(
  builder: NetworkBuilder,
  columns: readonly Column[],
  outcome: (cells: readonly Cell[]) => Cell,
): Column {
  const operands =
    variablesOf(columns).length > 1 ? columns.map((each) => featureOf(builder, each)) : columns;
  const own = variablesOf(operands);
  const sources = builder.sourcesOf(own).filter((source) => builder.sizeOf(source) > 1);
  const rowsOf = (variables: readonly number[]): number =>
    productOf(variables.map((each) => builder.sizeOf(each)));
  const scope = own.length > 1 && rowsOf(sources) < rowsOf(own) ? sources : own;
  const rows = rowsOf(scope);
  if (rows > MOST_ROWS) builder.meter.giveUp();
  const strides = scope.map((_, index) => rowsOf(scope.slice(index + 1)));
  builder.meter.hold(BYTES_PER_ROW * rows);
  const cells = range(0, rows).map((row) => {
    builder.meter.work(32);
    const placeOf: PlaceOf = (variable) => {
      const index = scope.indexOf(variable);
      if (index >= 0) return Math.floor(row / strides[index]!) % builder.sizeOf(variable);
      return builder.derivations.get(variable)?.place(placeOf) ?? 0;
    };
    return outcome(operands.map((operand) => operand.cells[placeOf(operand.variable)]));
  });
  builder.meter.release(BYTES_PER_ROW * rows);
  if (scope.length <= 1) return { variable: scope[0] ?? NO_VARIABLE, cells };
  const { distinct, places } = ranked(cells);
  if (distinct.length === 1) return constantColumn(distinct[0]);
  // Only features may read a group, so that it is known which of its options are twins.
  const heads = scope.map(
    (variable) =>
      featureOf(builder, { variable, cells: range(0, builder.sizeOf(variable)).map(BigInt) }).variable,
  );
  const variable = builder.addVariable(distinct.length);
  const diagram = functionDiagram(builder, heads, variable, places);
  builder.diagrams.push(diagram);
  builder.definitions.set(variable, { kind: 'table', diagram });
  builder.derive(
    variable,
    scope,
    (placeOf) => places[scope.reduce((row, each, index) => row + placeOf(each) * strides[index]!, 0)]!,
  );
  return { variable, cells: distinct };
}

/** `places` has the result for each way to combine the scope, whose last variable changes fastest. */
function functionDiagram(
  builder: NetworkBuilder,
  scope: readonly number[],
  result: number,
  places: Int32Array,
): Diagram {
  const { nodes, firstValue } = builder;
  let row = 0;
  const nodeAt = (level: number): number => {
    const variable = scope[level] ?? result;
    const start = nodes.open(variable);
    if (level === scope.length) nodes.edge(firstValue[result]! + places[row++]!, ACCEPT);
    else
      for (const value of range(firstValue[variable]!, firstValue[variable + 1]!))
        nodes.edge(value, nodeAt(level + 1));
    builder.meter.work(4);
    return nodes.close(start, builder.sizeOf(variable));
  };
  return { scope: [...scope, result], root: nodeAt(0) };
}
