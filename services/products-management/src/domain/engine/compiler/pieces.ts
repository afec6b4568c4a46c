/**
 * The network's independent pieces, each with a signature of all that its solutions and leaves depend on. That
 * counts values from the piece's own first, so an edit elsewhere leaves it as it is, and the nodes that an
 * earlier circuit has for the piece can be copied.
 */
import { ACCEPT, type Diagram, EVERY_VALUE, type Network, type Sum } from '../network/network.js';
import { Digest } from '../support/digest.js';
import { range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { UnionFind } from '../support/union-find.js';
import { shownVariables } from './leaves.js';
import type { Classes } from './twins.js';

export interface Piece {
  readonly signature: string;
  /** Two or more, ascending. */
  readonly variables: readonly number[];
}

export function piecesOf(network: Network, classes: Classes, meter: Meter): Piece[] {
  const { firstValue, variableOf } = network;
  const { starts, items } = network.clauses;
  const clauses = range(0, starts.length - 1).filter((clause) => starts[clause]! < starts[clause + 1]!);
  const scopes = [...network.diagrams, ...network.sums].map(({ scope }) => scope);
  const forest = new UnionFind(firstValue.length - 1);
  const variables = items.map((literal) => variableOf[literal >> 1]!);
  for (const clause of clauses) forest.join(variables, starts[clause], starts[clause + 1]);
  for (const scope of scopes) if (scope.length > 0) forest.join(scope);
  for (const [value, members] of classes.twins)
    forest.join([value, ...members.flat()].map((leaf) => variableOf[leaf]!));

  const signer = new Signer(network, forest, meter);
  signer.addVariables(classes);
  for (const clause of clauses) signer.addClause(clause);
  for (const diagram of network.diagrams) signer.addDiagram(diagram);
  for (const sum of network.sums) signer.addSum(sum);
  return signer.pieces();
}

/** Each list that it adds starts with its kind. */
const Kind = { Variable: 0, Spare: 1, Twins: 2, Clause: 3, Diagram: 4, Node: 5, Sum: 6 } as const;

interface Draft {
  readonly digest: Digest;
  readonly variables: number[];
  values: number;
}

class Signer {
  /** By leader. */
  private readonly drafts = new Map<number, Draft>();
  /** By value: its place among those of its piece. */
  private readonly places: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly forest: UnionFind,
    private readonly meter: Meter,
  ) {
    const { firstValue, variableOf } = network;
    this.places = new Int32Array(variableOf.length);
    for (const variable of range(0, firstValue.length - 1)) {
      const leader = forest.leaderOf(variable);
      const draft = this.drafts.get(leader) ?? { digest: new Digest(), variables: [], values: 0 };
      this.drafts.set(leader, draft);
      draft.variables.push(variable);
      for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++)
        this.places[value] = draft.values++;
    }
  }

  addVariables({ twins, spare }: Classes): void {
    const { places } = this;
    const { firstValue, variableOf } = this.network;
    const shown = shownVariables(this.network);
    for (const variable of range(0, firstValue.length - 1)) {
      const size = firstValue[variable + 1]! - firstValue[variable]!;
      this.add(variable, Kind.Variable, [size, Number(shown.has(variable))]);
    }
    for (const value of spare) this.add(variableOf[value]!, Kind.Spare, [places[value]!]);
    for (const [value, members] of twins) {
      for (const leaves of members)
        this.add(
          variableOf[value]!,
          Kind.Twins,
          [value, ...leaves].map((leaf) => places[leaf]!),
        );
    }
  }

  addClause(clause: number): void {
    const { starts, items } = this.network.clauses;
    const own: number[] = [];
    for (let at = starts[clause]!; at < starts[clause + 1]!; at++)
      own.push(2 * this.places[items[at]! >> 1]! + (items[at]! & 1));
    this.add(this.network.variableOf[items[starts[clause]!]! >> 1]!, Kind.Clause, own);
  }

  addDiagram({ root, scope: [anchor] }: Diagram): void {
    if (anchor === undefined) return;
    const { nodes, firstValue } = this.network;
    const reached = [root];
    const numbers = new Map([[root, ACCEPT + 1]]);
    const numberOf = (node: number): number => {
      if (node > ACCEPT && !numbers.has(node)) numbers.set(node, ACCEPT + reached.push(node));
      return node > ACCEPT ? numbers.get(node)! : node;
    };
    this.add(anchor, Kind.Diagram, [numberOf(root)]);
    for (const node of root > ACCEPT ? reached : []) {
      const start = nodes.starts[node]!;
      const own = [this.places[firstValue[nodes.items[start]!]!]!];
      for (let at = start + 1; at < nodes.starts[node + 1]!; at += 2) {
        const value = nodes.items[at]!;
        own.push(value === EVERY_VALUE ? value : this.places[value]!, numberOf(nodes.items[at + 1]!));
      }
      this.add(anchor, Kind.Node, own);
    }
  }

  addSum({ scope, weights, most }: Sum): void {
    const terms = scope.flatMap((variable, place) => [
      this.places[this.network.firstValue[variable]!]!,
      ...weights[place]!,
    ]);
    if (scope.length > 0) this.add(scope[0]!, Kind.Sum, [most, ...terms]);
  }

  pieces(): Piece[] {
    return [...this.drafts.values()]
      .filter(({ variables }) => variables.length > 1)
      .map(({ digest, variables }) => ({ signature: digest.toString(), variables }));
  }

  private add(variable: number, kind: number, integers: readonly number[]): void {
    const { digest } = this.drafts.get(this.forest.leaderOf(variable))!;
    this.meter.work(integers.length);
    digest.add(kind);
    digest.addAll(integers);
  }
}
