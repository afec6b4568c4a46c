// A backup is gzipped lines of canonical Extended JSON: a header, then each collection and its documents.
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { BSON } from 'mongodb';
import { z } from 'zod';
import { messageOf, StackError } from './errors.js';

const anyDocument = z.custom<BSON.Document>((value) => typeof value === 'object' && value !== null);

const entrySchema = z.union([
  z.object({ document: anyDocument }),
  z.object({ collection: z.string(), options: anyDocument, indexes: z.array(anyDocument) }),
  z.object({ format: z.literal(1), database: z.string(), takenAt: z.iso.datetime() }),
]);

export type Entry = z.output<typeof entrySchema>;

async function* toLines(entries: AsyncIterable<Entry>): AsyncGenerator<string> {
  for await (const entry of entries)
    yield `${BSON.EJSON.stringify(entry, { relaxed: !('document' in entry) })}\n`;
}

/** The file gets its name only once it is whole, so a failed backup never replaces a good one. */
export async function writeEntries(file: string, entries: AsyncIterable<Entry>): Promise<void> {
  const unfinished = `${file}.unfinished`;
  try {
    await pipeline(
      toLines(entries),
      createGzip(),
      createWriteStream(unfinished, { mode: 0o600, flush: true }),
    );
    await rename(unfinished, file);
  } finally {
    await rm(unfinished, { force: true });
  }
}

/** gzip's checksum and length make it throw on a file that was damaged or cut short. */
export async function* readEntries(file: string): AsyncGenerator<Entry> {
  const input = createGunzip();
  createReadStream(file)
    .on('error', (error) => input.destroy(error))
    .pipe(input);
  try {
    for await (const line of createInterface({ input }))
      yield entrySchema.parse(BSON.EJSON.parse(line, { relaxed: !line.startsWith('{"document"') }));
  } catch (error) {
    const why = error instanceof z.ZodError ? 'it is in another format' : messageOf(error);
    throw new StackError(`${file} cannot be read as a backup: ${why}.`);
  }
}
