/**
 * Narrows diagrams to the current domains. Nodes are made only once, so the narrowed root names what is
 * left of a table, whichever choices led there, and shows which variables still matter to it.
 */
import { DiagramNodes } from '../network/diagram-nodes.js';
import { ACCEPT, EVERY_VALUE, type Network, REJECT } from '../network/network.js';
import { IntegerList } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Domains } from './domains.js';

export class Diagrams {
  readonly nodes: DiagramNodes;
  /** By node: the last pass that met it, and what it became. */
  private readonly visits: IntegerList;
  private readonly openByRoot = new Map<number, readonly number[]>();
  /** Each holds the last pass in which a value had a path, or a variable mattered on some path or did not. */
  private readonly supported: Int32Array;
  private readonly matters: Int32Array;
  private readonly skipped: Int32Array;
  private pass = 0;

  constructor(
    network: Network,
    private readonly domains: Domains,
    private readonly meter: Meter,
  ) {
    this.nodes = new DiagramNodes(meter, network.nodes);
    this.visits = new IntegerList(meter);
    this.supported = new Int32Array(network.variableOf.length);
    this.matters = new Int32Array(network.firstValue.length);
    this.skipped = new Int32Array(network.firstValue.length);
  }

  /** Removes the values that no path uses, and returns the new root: `ACCEPT` if nothing more can break it. */
  enforce(root: number, scope: readonly number[]): number {
    const { domains } = this;
    const pass = ++this.pass;
    while (this.visits.length < 2 * this.nodes.lists.count) this.visits.push(0);
    const narrowed = this.narrow(root);
    if (narrowed === REJECT) return REJECT;
    const changes = domains.trail.length;
    let open = 0;
    for (const variable of scope) {
      if (this.matters[variable] !== pass) continue;
      open++;
      if (this.skipped[variable] !== pass) domains.keepMarked(variable, this.supported, pass);
    }
    if (open <= 1) return ACCEPT;
    // With fewer values, more nodes may have become indifferent.
    if (domains.trail.length > changes) return this.enforce(narrowed, scope);
    if (!this.openByRoot.has(narrowed)) {
      this.meter.hold(96 + 8 * open);
      this.openByRoot.set(
        narrowed,
        scope.filter((variable) => this.matters[variable] === pass),
      );
    }
    return narrowed;
  }

  /** For a root that `enforce` returned. */
  openVariables(root: number): readonly number[] {
    return this.openByRoot.get(root)!;
  }

  private narrow(node: number): number {
    if (node <= ACCEPT) return node;
    const { nodes, domains, pass } = this;
    const visits = this.visits.data;
    if (visits[2 * node] === pass) return visits[2 * node + 1]!;
    const items = nodes.lists.items.data;
    const from = nodes.lists.starts.data[node]!;
    const to = nodes.lists.starts.data[node + 1]!;
    const variable = items[from]!;
    const start = nodes.open(variable);
    let unchanged = true;
    for (let at = from + 1; at < to; at += 2) {
      const value = items[at]!;
      const possible = value === EVERY_VALUE || domains.contains(variable, value);
      const child = possible ? this.narrow(items[at + 1]!) : REJECT;
      if (child !== items[at + 1]) unchanged = false;
      if (child === REJECT) continue;
      if (value !== EVERY_VALUE) this.supported[value] = pass;
      nodes.edge(value, child);
    }
    this.meter.work(to - from);
    const result = nodes.close(start, domains.sizes[variable]!, unchanged ? node : undefined);
    if (result !== REJECT) {
      const firstValue = nodes.lists.items.data[nodes.lists.starts.data[result]! + 1];
      (firstValue === EVERY_VALUE ? this.skipped : this.matters)[variable] = pass;
    }
    visits[2 * node] = pass;
    visits[2 * node + 1] = result;
    return result;
  }
}
