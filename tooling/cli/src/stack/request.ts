export interface RequestOptions {
  /** Sent as JSON, but a string or bytes go as they are. */
  readonly body?: unknown;
  /** null sends no Authorization header. */
  readonly token?: string | null;
  readonly headers?: Record<string, string>;
  readonly signal?: AbortSignal;
}

export interface Reply<Body> {
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Partial<Record<string, string>>;
  /** Parsed when it is JSON, else the text. */
  readonly body: Body;
  readonly text: string;
}

/** Plain HTTP, for what the typed clients would not send and for the replies that they would throw. */
export async function request<Body = unknown>(
  method: string,
  url: string,
  { body, token, headers: extra = {}, signal }: RequestOptions = {},
): Promise<Reply<Body>> {
  const headers = new Headers(extra);
  if (token && !headers.has('Authorization')) headers.set('Authorization', `Bearer ${token}`);
  if (body !== undefined && !headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
  const isRaw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
  const sent = isRaw ? (body as RequestInit['body']) : JSON.stringify(body);
  const response = await fetch(url, { method, headers, body: sent, signal });
  const text = await response.text();
  const isJson = text !== '' && response.headers.get('Content-Type')?.includes('json');
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: (isJson ? JSON.parse(text) : text) as Body,
    text,
  };
}
