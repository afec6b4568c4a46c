/** What makes a request safe to repeat: its Idempotency-Key, and a digest of what it asked. */
export interface Retry {
  readonly key: string;
  readonly fingerprint: string;
}

/** Who asks for a change, and on what conditions. */
export interface Caller {
  readonly actor: string;
  /** W3C trace context, to be passed on in events. */
  readonly traceparent: string;
  readonly retry?: Retry;
  /** Refuses with VERSION_CONFLICT unless If-Match allows this ETag; undefined is a resource that does not exist. */
  checkVersion(etag: string | undefined): void;
}
