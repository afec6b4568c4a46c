/** So much is acknowledged well within a publish's time limit. */
const MOST_CHARACTERS = 1024 * 1024;

/** Cuts messages into runs that may be in flight together: those of one `order`, up to a size. */
export function batchesOf<Message extends { order: number; payload: string }>(
  messages: readonly Message[],
): Message[][] {
  const batches: Message[][] = [];
  let size = 0;
  for (const message of messages) {
    const last = batches.at(-1);
    size += message.payload.length;
    if (last?.[0]?.order === message.order && size <= MOST_CHARACTERS) last.push(message);
    else {
      batches.push([message]);
      size = message.payload.length;
    }
  }
  return batches;
}
