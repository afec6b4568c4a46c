import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Refusal } from '@configurator/shared-kernel';
import type { Request } from 'express';

type Inflate<Result> = (bytes: Buffer, options: { maxOutputLength: number }) => Result;

export interface Encoding {
  readonly now: Inflate<Buffer>;
  readonly inBackground: Inflate<Promise<Buffer>>;
}

const ENCODINGS = new Map<string, Encoding>([
  ['gzip', { now: zlib.gunzipSync, inBackground: promisify(zlib.gunzip) }],
  ['deflate', { now: zlib.inflateSync, inBackground: promisify(zlib.inflate) }],
  ['br', { now: zlib.brotliDecompressSync, inBackground: promisify(zlib.brotliDecompress) }],
]);

export function tooLarge(limit: number): Refusal {
  return new Refusal('BODY_TOO_LARGE', `This route takes at most ${limit} bytes.`, { limit });
}

function unreadable(why: string): Refusal {
  return new Refusal('INVALID_REQUEST', `The body cannot be read: ${why}.`);
}

export function encodingOf({ headers }: Request): Encoding | undefined {
  const name = headers['content-encoding']?.toLowerCase() ?? '';
  if (name === '' || name === 'identity') return undefined;
  const encoding = ENCODINGS.get(name);
  if (!encoding) throw new Refusal('UNSUPPORTED_MEDIA_TYPE', 'Content-Encoding must be gzip, deflate or br.');
  return encoding;
}

/** Undefined if it comes to more than `most` bytes. */
export async function inflated(
  inflate: Inflate<Buffer | Promise<Buffer>>,
  bytes: Buffer,
  most: number,
): Promise<Buffer | undefined> {
  try {
    return await inflate(bytes, { maxOutputLength: most });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw unreadable((error as Error).message);
  }
}

/** The bytes as they were sent. `admit` is told their number as it grows, and may refuse. */
export function receive(
  request: Request,
  timeoutMs: number,
  admit: (bytes: number) => void,
): Buffer | Promise<Buffer> {
  if (request.complete && !request.destroyed) {
    const bytes = (request.read() as Buffer | null) ?? Buffer.alloc(0);
    admit(bytes.length);
    return bytes;
  }
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const finish = (refusal?: Error): void => {
      clearTimeout(timer);
      request.off('data', take).off('end', finish).off('close', abandon);
      if (refusal) reject(refusal);
      else resolve(Buffer.concat(chunks, length));
    };
    const take = (chunk: Buffer): void => {
      try {
        admit((length += chunk.length));
        chunks.push(chunk);
      } catch (refusal) {
        finish(refusal as Refusal);
      }
    };
    const abandon = (): void => finish(unreadable('the request was broken off'));
    const timer = setTimeout(() => {
      request.res?.setHeader('Connection', 'close');
      finish(new Refusal('BODY_TOO_SLOW', `The body did not arrive within ${timeoutMs / 1000} seconds.`));
    }, timeoutMs);
    if (request.destroyed) abandon();
    else request.on('data', take).on('end', finish).on('close', abandon);
  });
}
