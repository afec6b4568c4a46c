import { type Fault, pointer, type RefusalCode, uniquenessKey } from '@configurator/shared-kernel';

export type Path = readonly (string | number)[];

/** A fault with its place inside one attribute, category, product or variant. */
export interface Finding {
  readonly code: RefusalCode;
  readonly message: string;
  readonly place: Path;
  readonly ids: Readonly<Record<string, unknown>>;
}

export function finding(code: RefusalCode, message: string, place: Path, ids: Finding['ids'] = {}): Finding {
  return { code, message, place, ids };
}

/** `path` is where the owner stands in the request's body, if it does. */
export function faultsAt(
  findings: readonly Finding[],
  path: Path | undefined,
  owner: Finding['ids'],
): Fault[] {
  return findings.map(({ code, message, place, ids }) => ({
    code,
    message,
    ...(path && { path: pointer([...path, ...place]) }),
    ...owner,
    ...ids,
  }));
}

export function clashMessage(what: string, id: string, taken: string): string {
  return id === taken
    ? `The ${what} "${id}" is there twice.`
    : `The ${what} "${id}" differs from "${taken}" only in letter case.`;
}

/** Each id that repeats an earlier one, in whatever letter case. */
export function repeatFindings(
  what: string,
  ids: readonly string[],
  placeOf: (index: number) => Path,
): Finding[] {
  const seen = new Map<string, string>();
  return ids.flatMap((id, index) => {
    const taken = seen.get(uniquenessKey(id));
    if (taken !== undefined)
      return [finding('DUPLICATED_ID', clashMessage(what, id, taken), placeOf(index), { id })];
    seen.set(uniquenessKey(id), id);
    return [];
  });
}

export function repeatedIdFindings(
  what: string,
  path: Path,
  items: readonly { id: string }[] = [],
): Finding[] {
  const ids = items.map(({ id }) => id);
  return repeatFindings(what, ids, (index) => [...path, index, 'id']);
}
