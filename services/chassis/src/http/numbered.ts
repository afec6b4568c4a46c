import { Refusal } from '@configurator/shared-kernel';

function numberIn(text: string, hint: string): number {
  if (/^\d{1,16}$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new Refusal('INVALID_REQUEST', hint);
}

export function revisionIn({ revision }: { revision: string }): number {
  return numberIn(revision, 'A revision is a whole number (the revision in the path).');
}

/** For a list whose cursors are whole numbers. */
export function cursorOf({ cursor }: { cursor?: string }): number | undefined {
  return cursor === undefined ? undefined : numberIn(cursor, 'The cursor is not a nextCursor of this list.');
}
