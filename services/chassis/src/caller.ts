import type { Scope } from '@configurator/contracts';

/** Whose a token is. A JWT may grant no scope. */
export interface Principal {
  readonly actor: string;
  readonly scope: Scope | undefined;
}

/** What makes a request safe to repeat: its Idempotency-Key, and a digest of what it asked. */
export interface Retry {
  readonly key: string;
  readonly fingerprint: string;
  /** A shopper's reply is kept for an hour only, and this may refuse its size. */
  readonly charge?: (bytes: number) => void;
  /** What the result tells of, so that it can be forgotten when that is erased. */
  readonly about?: string;
}

/** Who asks for a change, and on what conditions. */
export interface Caller {
  readonly actor: string;
  /** That of the token, which may be wider than the route's. */
  readonly scope: Scope;
  /** Where the request comes from, past TRUSTED_PROXIES. Of an IPv6 address it is the /64. */
  readonly address: string;
  /** W3C trace context, to be passed on in events. */
  readonly traceparent: string;
  readonly tracestate?: string;
  readonly retry?: Retry;
  /** The ETags that If-Match names. */
  readonly ifMatch: readonly string[];
  /** Refuses with VERSION_CONFLICT unless If-Match allows this ETag; undefined is a resource that does not exist. */
  checkVersion(etag: string | undefined): void;
}
