/**
 * Elimination leaves open the order within a clique: all of it must be decided before anything falls apart.
 * The variable with the most neighbours in the network goes first, as deciding it settles the most.
 */

/** `neighbours` are each variable's when it was eliminated, and `degrees` how many it had at first. */
export function busiestFirst(
  variables: readonly number[],
  neighbours: readonly Set<number>[],
  degrees: readonly number[],
): number[] {
  const turns = new Int32Array(variables.length);
  variables.forEach((variable, turn) => (turns[variable] = turn));
  const cliques: number[][] = [];
  /** By the last variable of each. */
  const growing = new Map<number, number[]>();
  for (const variable of variables) {
    const parent = variables[parentTurn(variable, neighbours, turns)] ?? -1;
    const extending = neighbours[parent]?.size === neighbours[variable]!.size - 1;
    const clique = (extending ? growing.get(parent) : undefined) ?? [];
    if (clique.length === 0) cliques.push(clique);
    else growing.delete(parent);
    clique.push(variable);
    growing.set(variable, clique);
  }
  return cliques.flatMap((clique) => clique.sort((a, b) => degrees[b]! - degrees[a]!));
}

/** A variable's parent is the last to be decided of the neighbours that are decided before it. -1 if it has none. */
export function parentTurn(variable: number, neighbours: readonly Set<number>[], turns: Int32Array): number {
  let latest = -1;
  for (const other of neighbours[variable]!) {
    if (turns[other]! < turns[variable]!) latest = Math.max(latest, turns[other]!);
  }
  return latest;
}
