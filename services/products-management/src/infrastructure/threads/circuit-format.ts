import { promisify } from 'node:util';
import { Deserializer, Serializer } from 'node:v8';
import { gunzip, gzipSync } from 'node:zlib';
import type { Circuit } from '../../domain/engine/index.js';

/** Gzip brings a checksum. The key inside shows up bytes that were put under another's. */
export function packCircuit(key: string, circuit: Circuit): Uint8Array {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue({ key, circuit });
  return gzipSync(serializer.releaseBuffer(), { level: 1 });
}

/** Fails unless these are the very bytes that were packed for the key. */
export async function unpackCircuit(key: string, packed: Uint8Array): Promise<Circuit> {
  const deserializer = new Deserializer(await promisify(gunzip)(packed));
  deserializer.readHeader();
  const contents = deserializer.readValue() as { key: string; circuit: Circuit };
  if (contents.key !== key) throw new Error('It is the circuit of another model.');
  return contents.circuit;
}
