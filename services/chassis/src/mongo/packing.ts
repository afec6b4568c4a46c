import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { Refusal } from '@configurator/shared-kernel';
import { Binary } from 'mongodb';
import { z } from 'zod';

/** Leaves room for a document's other fields under MongoDB's 16 MB. */
const MOST_BYTES = 12 * 1024 * 1024;

/** A value as gzipped JSON: small, and with users' keys kept out of field names. */
export function pack(value: unknown): Binary {
  const json = JSON.stringify(value);
  // The result keeps its whole chunk alive, and an import holds tens of thousands of small results.
  const chunkSize = Math.min(constants.Z_DEFAULT_CHUNK, constants.Z_MIN_CHUNK + json.length);
  const bytes = gzipSync(json, { level: 3, chunkSize });
  if (bytes.length > MOST_BYTES)
    throw new Refusal('LIMIT_EXCEEDED', 'One group, rule or product may take at most 12 MB once compressed.');
  return new Binary(bytes);
}

export function unpack(packed: Binary): unknown {
  return JSON.parse(gunzipSync(packed.value()).toString());
}

/** Reads a field that `pack` made. */
export function packed<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>, Binary> {
  return z.instanceof(Binary).transform(unpack).pipe(schema);
}
