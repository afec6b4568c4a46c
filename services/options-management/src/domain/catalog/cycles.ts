interface Step<Node> {
  readonly node: Node;
  readonly onward: Iterator<Node, undefined>;
  /** Where the last cycle found on the trail up to this step ends, or -1. */
  spentUpTo: number;
}

/**
 * Cycles that share no node, at least one from each knot that `starts` lead to. The walk keeps its own
 * stack, as a chain of requirements can be longer than the call stack is deep.
 */
export function cyclesFrom<Node>(starts: Iterable<Node>, next: (node: Node) => readonly Node[]): Node[][] {
  const cycles: Node[][] = [];
  const done = new Set<Node>();
  const depths = new Map<Node, number>();
  const trail: Step<Node>[] = [];
  const enter = (node: Node, spentUpTo: number): void => {
    if (done.has(node)) return;
    depths.set(node, trail.length);
    trail.push({ node, onward: next(node).values(), spentUpTo });
  };
  const closeCycle = (from: number): void => {
    const steps = trail.slice(from);
    steps.forEach((step, index) => (step.spentUpTo = from + index));
    cycles.push(steps.map(({ node }) => node));
  };

  for (const start of starts) {
    enter(start, -1);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const { value: node } = step.onward.next();
      if (node === undefined) {
        trail.pop();
        depths.delete(step.node);
        done.add(step.node);
        continue;
      }
      const depth = depths.get(node);
      if (depth === undefined) enter(node, step.spentUpTo);
      else if (depth > step.spentUpTo) closeCycle(depth);
    }
  }
  return cycles;
}
