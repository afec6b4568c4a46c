import { hash, randomBytes } from 'node:crypto';
import type { Scope } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Request } from 'express';
import type { Caller, Retry } from '../caller.js';
import { networkOf, type Quota } from '../quota.js';

const TRACEPARENT = /^00-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})$/;
const TRACESTATE = /^[ -~]{1,512}$/;

/** All visitors share one token, so whoever guessed another's key would get that one's configuration. */
function looksRandom(key: string): boolean {
  return key.length >= 21 && new Set(key).size >= 8;
}

/** Proxies weaken ETags, so W/ is ignored. */
function etagsIn(header: string): string[] {
  return header.split(',').map((tag) => tag.trim().replace(/^(W\/)?"(.*)"$/, '$2'));
}

/** Whether an If-Match or If-None-Match header names this ETag. */
export function namesEtag(header: string, etag: string | undefined): boolean {
  return etag !== undefined && (etagsIn(header).includes(etag) || header === '*');
}

/** The caller of one request. It works out the trace and the fingerprint only when they are needed. */
export class HttpCaller implements Caller {
  actor = 'anonymous';
  scope: Scope = 'shopper';
  readonly #request: Request;
  readonly #keysQuota: Quota;
  #traceparent: string | undefined;
  #retry: Retry | undefined;

  /** `keysQuota` is of the megabytes that a shopper's keys may store. */
  constructor(request: Request, keysQuota: Quota) {
    this.#keysQuota = keysQuota;
    this.#request = request;
  }

  get address(): string {
    const { headers, socket } = this.#request;
    // `ip` is slow, and differs only behind a proxy.
    return networkOf((headers['x-forwarded-for'] ? this.#request.ip : socket.remoteAddress) ?? '');
  }

  get tracestate(): string | undefined {
    const state = this.#request.get('tracestate') ?? '';
    const continuesTrace = TRACEPARENT.test(this.#request.get('traceparent') ?? '');
    return continuesTrace && TRACESTATE.test(state) ? state : undefined;
  }

  get traceparent(): string {
    if (this.#traceparent) return this.#traceparent;
    const [, trace = randomBytes(16).toString('hex'), flags = '00'] =
      TRACEPARENT.exec(this.#request.get('traceparent') ?? '') ?? [];
    return (this.#traceparent = `00-${trace}-${randomBytes(8).toString('hex')}-${flags}`);
  }

  get retry(): Retry | undefined {
    const { method, originalUrl, body } = this.#request as Request<unknown, unknown, Buffer | undefined>;
    const key = this.#request.get('idempotency-key');
    if (key === undefined || this.#retry) return this.#retry;
    if (!/^[ -~]{1,255}$/.test(key))
      throw new Refusal(
        'INVALID_REQUEST',
        'The header Idempotency-Key has 1 to 255 printable ASCII characters.',
      );
    const isShopper = this.scope === 'shopper';
    if (isShopper && !looksRandom(key))
      throw new Refusal(
        'INVALID_REQUEST',
        'All shoppers share this token, so an Idempotency-Key must be unguessable: send a random UUID, or 21 or more random characters.',
      );
    // A shopper's JWT may bear the name of a wider token.
    const owner = isShopper ? [this.scope, this.actor] : [this.actor];
    const charge = (bytes: number): void =>
      this.#keysQuota.admit(this.address, performance.now(), bytes / 2 ** 20);
    return (this.#retry = {
      ...(isShopper && { charge }),
      key: hash('sha256', JSON.stringify([...owner, key])),
      fingerprint: hash('sha256', `${method} ${originalUrl} ${hash('sha256', body ?? '')}`),
    });
  }

  get ifMatch(): string[] {
    const header = this.#request.headers['if-match'];
    return header === undefined ? [] : etagsIn(header);
  }

  checkVersion(etag: string | undefined): void {
    const { 'if-match': match, 'if-none-match': noneMatch } = this.#request.headers;
    if (match !== undefined && !namesEtag(match, etag))
      throw new Refusal(
        'VERSION_CONFLICT',
        'It has changed since you read it. Read it again, then repeat your change.',
      );
    if (noneMatch !== undefined && namesEtag(noneMatch, etag))
      throw new Refusal('VERSION_CONFLICT', 'It exists already.');
  }
}
