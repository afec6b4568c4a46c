import { isUtf8 } from 'node:buffer';
import { Refusal } from '@configurator/shared-kernel';
import express, { type Request, type Response } from 'express';

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

function parseJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw new Refusal('MALFORMED_JSON', 'The body is not UTF-8.');
  const text = bytes.toString();
  try {
    return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text);
  } catch (error) {
    throw new Refusal('MALFORMED_JSON', `The body is not JSON: ${(error as Error).message}.`);
  }
}

/** Reads a JSON body of at most `limit` bytes once decompressed. An empty one is undefined. */
export function jsonReader(limit: number): (request: Request, response: Response) => Promise<unknown> {
  const readBytes = express.raw({ limit, type: () => true });
  const tooLarge = (): Refusal =>
    new Refusal('BODY_TOO_LARGE', `This route takes at most ${limit} bytes.`, { limit });

  function refusalFor(error: Error & { status?: number }): Refusal {
    if (error.status === 413) return tooLarge();
    if (error.status === 415)
      return new Refusal('UNSUPPORTED_MEDIA_TYPE', 'Content-Encoding must be gzip, deflate or br.');
    return new Refusal('INVALID_REQUEST', `The body cannot be read: ${error.message}.`);
  }

  return async (request, response) => {
    if (Number(request.headers['content-length']) > limit) throw tooLarge();
    await new Promise<void>((resolve, reject) =>
      readBytes(request, response, (error?: unknown) =>
        error ? reject(refusalFor(error as Error)) : resolve(),
      ),
    );
    const bytes = request.body as Buffer | undefined;
    if (!bytes?.length) return undefined;
    if (!JSON_TYPE.test(request.headers['content-type'] ?? 'application/json'))
      throw new Refusal(
        'UNSUPPORTED_MEDIA_TYPE',
        'Send JSON, with the header "Content-Type: application/json".',
      );
    return parseJson(bytes);
  };
}
