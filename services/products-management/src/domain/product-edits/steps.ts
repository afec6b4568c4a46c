/** Work on many entries that can be interrupted at each `yield`, so that an import need not hold up shoppers. */
export type Steps<Result> = Generator<undefined, Result>;

export function* mapInSteps<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped,
): Steps<Mapped[]> {
  const mapped: Mapped[] = [];
  for (const item of items) {
    mapped.push(map(item));
    yield;
  }
  return mapped;
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
