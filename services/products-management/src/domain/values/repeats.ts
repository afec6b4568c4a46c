import { type Fault, faultAt, type Path, uniquenessKey } from '@configurator/shared-kernel';

export function clashMessage(what: string, id: string, taken: string): string {
  return id === taken
    ? `The ${what} "${id}" is there twice.`
    : `The ${what} "${id}" differs from "${taken}" only in letter case.`;
}

/** Each id that repeats an earlier one, in whatever letter case. */
export function repeatFaults(
  what: string,
  ids: readonly string[],
  placeOf: (index: number) => Path,
): Fault[] {
  const seen = new Map<string, string>();
  return ids.flatMap((id, index) => {
    const taken = seen.get(uniquenessKey(id));
    if (taken !== undefined)
      return [faultAt(placeOf(index), 'DUPLICATED_ID', clashMessage(what, id, taken), { id })];
    seen.set(uniquenessKey(id), id);
    return [];
  });
}

export function repeatedIdFaults(what: string, path: Path, items: readonly { id: string }[] = []): Fault[] {
  const ids = items.map(({ id }) => id);
  return repeatFaults(what, ids, (index) => [...path, index, 'id']);
}
