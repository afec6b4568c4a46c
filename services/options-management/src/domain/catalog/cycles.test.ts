import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cyclesFrom } from './cycles.js';

const nodes = [...'abcdefg'];
const graphs = fc
  .array(fc.subarray(nodes, { maxLength: 3 }), { minLength: nodes.length, maxLength: nodes.length })
  .map((targets) => new Map(nodes.map((node, index) => [node, targets[index]])));

function reachable(graph, from) {
  const found = new Set(graph.get(from));
  for (const node of found) for (const next of graph.get(node)) found.add(next);
  return found;
}

test('finds real, disjoint cycles, and one in every knot', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const cycles = cyclesFrom(nodes, (node) => graph.get(node));
      const onCycles = cycles.flat();
      expect(new Set(onCycles).size).toBe(onCycles.length);
      for (const cycle of cycles)
        cycle.forEach((node, index) => expect(graph.get(node)).toContain(cycle[(index + 1) % cycle.length]));
      for (const node of nodes) {
        const knot = [...reachable(graph, node)].filter((other) => reachable(graph, other).has(node));
        expect(knot.some((member) => onCycles.includes(member))).toBe(knot.length > 0);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('walks a chain far longer than the call stack is deep', () => {
  const length = 100_000;
  const cycles = cyclesFrom(['0'], (node) => [String((Number(node) + 1) % length)]);
  expect(cycles.map((cycle) => cycle.length)).toEqual([length]);
});
