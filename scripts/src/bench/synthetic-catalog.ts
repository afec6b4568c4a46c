import type { CatalogFileInput } from '@configurator/contracts/client';

const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Groups g0, g1, … with ten options and six rules each. Requirements and rules stay within runs of ten groups. */
export function syntheticCatalog(groups: number): CatalogFileInput {
  const neighbour = (group: number): number => group - (group % 10) + ((group + 1) % 10);
  return {
    format: 1,
    groups: count(groups).map((group) => ({
      id: `g${group}`,
      name: `Group ${group}`,
      options: count(10).map((option) => ({
        id: `o${option}`,
        name: `Option ${option}`,
        ...(option === 1 &&
          group % 10 > 0 && { requires: [{ anyOf: [`g${group - 1}:o1`, `g${group - 1}:o2`] }] }),
      })),
    })),
    rules: count(groups).flatMap((group) =>
      count(6).map((rule) => ({
        id: `r${group}-${rule}`,
        assert: { if: `g${group}:o${rule + 4}`, then: { not: `g${neighbour(group)}:o${rule + 4}` } },
      })),
    ),
  };
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
