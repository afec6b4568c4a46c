/** By nearest rank: `percentile(samples, 99)`. */
export function percentile(samples: ArrayLike<number>, percent: number): number {
  const value =
    Float64Array.from(samples).sort()[Math.max(0, Math.ceil((samples.length * percent) / 100) - 1)];
  if (value === undefined) throw new RangeError('There are no samples.');
  return value;
}

export function median(samples: ArrayLike<number>): number {
  return percentile(samples, 50);
}

/** How many milliseconds the work takes on each input. */
export function timeEach<Input>(inputs: readonly Input[], work: (input: Input) => unknown): number[] {
  return inputs.map((input) => {
    const start = performance.now();
    work(input);
    return performance.now() - start;
  });
}
