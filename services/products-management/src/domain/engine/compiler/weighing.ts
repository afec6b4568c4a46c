/**
 * For the order of decisions: how many ways there are to decide some variables that have to do with numbers.
 * Features of one source are counted together, as they take no more combinations than it has values.
 */
import type { Network } from '../network/network.js';

export class Weighing {
  /** By variable: the one that it is a feature of in the end, or itself. -1 if it has nothing to do with numbers. */
  private readonly sources: Int32Array;

  constructor(
    { definitions, numbers }: Network,
    private readonly sizes: Int32Array,
  ) {
    const sources = (this.sources = new Int32Array(sizes.length).fill(-1));
    for (const { variable } of numbers.spaces) sources[variable] = variable;
    for (const [variable, definition] of definitions) {
      sources[variable] = variable;
      if (definition.kind === 'portions') sources[definition.owner] = variable;
      if (definition.kind !== 'feature') continue;
      if (sources[definition.source] === -1) sources[definition.source] = definition.source;
      sources[variable] = sources[definition.source]!;
    }
  }

  waysOf(variables: Iterable<number>): number {
    const { sources, sizes } = this;
    const bySource = new Map<number, number>();
    for (const variable of variables) {
      const source = sources[variable]!;
      if (source >= 0)
        bySource.set(source, Math.min(sizes[source]!, (bySource.get(source) ?? 1) * sizes[variable]!));
    }
    return [...bySource.values()].reduce((ways, factor) => ways * factor, 1);
  }
}
