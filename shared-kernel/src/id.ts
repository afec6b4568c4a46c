/** The form of every id, unanchored so that larger patterns can be made from it. */
export const ID_PATTERN = '[A-Za-z0-9][A-Za-z0-9_-]{0,63}';

const wholeId = new RegExp(`^${ID_PATTERN}$`);

export function checkId(kind: string, id: string): string {
  if (!wholeId.test(id)) throw new RangeError(`${JSON.stringify(id)} is not a valid ${kind} id.`);
  return id;
}

/** Two ids with the same key cannot share a scope: they differ at most in letter case. */
export function uniquenessKey(id: string): string {
  return id.toLowerCase();
}
