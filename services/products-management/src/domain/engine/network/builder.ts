/** A network while it is being written: it numbers variables and values, and collects what constrains them. */
import type { Group } from '../model.js';
import { ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { DiagramNodes } from './diagram-nodes.js';
import {
  type Definition,
  type Diagram,
  has,
  isOneVariable,
  type Portion,
  type Space,
  type Sum,
} from './network.js';

/** What a value takes here and in the compiler's arrays, with its share of its variable's. */
const BYTES_PER_VALUE = 160;

/** Which of its values a variable has. */
export type PlaceOf = (variable: number) => number;

/** How a variable follows from variables that follow from no others. */
interface Derivation {
  readonly sources: readonly number[];
  readonly place: (placeOf: PlaceOf) => number;
}

export class NetworkBuilder {
  readonly firstOption = [0];
  readonly firstVariable = [0];
  readonly firstValue = [0];
  readonly variableOf: number[] = [];
  readonly valueOfOption: number[] = [];
  /** By option. */
  readonly groupOf: number[] = [];
  readonly diagrams: Diagram[] = [];
  readonly sums: Sum[] = [];
  readonly definitions = new Map<number, Definition>();
  /** By a source and how it is divided: the variable of that feature. */
  readonly features = new Map<string, number>();
  readonly derivations = new Map<number, Derivation>();
  readonly portions = new Map<number, Portion[]>();
  readonly spaces: Space[] = [];
  readonly clauses: ListsBuilder;
  readonly nodes: DiagramNodes;

  constructor(
    readonly groups: readonly Group[],
    readonly meter: Meter,
  ) {
    this.clauses = new ListsBuilder(meter);
    this.nodes = new DiagramNodes(meter);
    for (const group of groups) this.addGroup(group);
  }

  get variableCount(): number {
    return this.firstValue.length - 1;
  }

  addVariable(size: number): number {
    const variable = this.variableCount;
    this.meter.hold(size * BYTES_PER_VALUE);
    for (let value = 0; value < size; value++) this.variableOf.push(variable);
    this.firstValue.push(this.variableOf.length);
    return variable;
  }

  /** Returns the literal which says that the new variable is true. */
  addBoolean(): number {
    return has(this.firstValue[this.addVariable(2)]! + 1);
  }

  addClause(literals: readonly number[]): void {
    this.meter.work(literals.length + 1);
    this.clauses.add(literals);
  }

  sizeOf(variable: number): number {
    return this.firstValue[variable + 1]! - this.firstValue[variable]!;
  }

  derive(variable: number, from: readonly number[], place: Derivation['place']): void {
    this.derivations.set(variable, { sources: this.sourcesOf(from), place });
  }

  sourcesOf(variables: readonly number[]): number[] {
    return [...new Set(variables.flatMap((variable) => this.derivations.get(variable)?.sources ?? variable))];
  }

  variableOfOption(option: number): number {
    return this.variableOf[this.valueOfOption[option]!]!;
  }

  /** The "none" of a group that is one variable. */
  noneOf(group: number): number {
    return this.firstValue[this.firstVariable[group]!]!;
  }

  private addGroup(group: Group): void {
    const [variables, optionsEach] = isOneVariable(group) ? [1, group.size] : [group.size, 1];
    for (let index = 0; index < variables; index++) {
      const none = this.firstValue[this.addVariable(optionsEach + 1)]!;
      for (let option = 1; option <= optionsEach; option++) this.valueOfOption.push(none + option);
    }
    for (let option = 0; option < group.size; option++) this.groupOf.push(this.firstOption.length - 1);
    this.firstOption.push(this.valueOfOption.length);
    this.firstVariable.push(this.variableCount);
  }
}
