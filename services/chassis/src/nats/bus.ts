import {
  connect,
  type ConnectionOptions,
  credsAuthenticator,
  Events,
  type Msg,
  type NatsConnection,
} from 'nats';
import type { Logger } from 'pino';
import { type Loop, startLoop } from '../background.js';
import type { NatsSettings } from '../settings.js';
import { Problems } from './problems.js';

const RESUBSCRIBE_MS = 2_000;

export function connectionOptions(settings: NatsSettings, name: string): ConnectionOptions {
  const urls = settings.NATS_URL.map((url) => new URL(url));
  const [inUrl, password] = [urls[0]?.username, urls[0]?.password].map((part) =>
    part ? decodeURIComponent(part) : undefined,
  );
  const {
    NATS_TLS_CA_FILE: ca,
    NATS_TLS_CERT_FILE: cert,
    NATS_TLS_KEY_FILE: key,
    NATS_CREDS_FILE: creds,
  } = settings;
  return {
    name,
    servers: urls.map((url) => url.host),
    user: settings.NATS_USER ?? (password && inUrl),
    pass: settings.NATS_PASSWORD ?? password,
    token: settings.NATS_TOKEN ?? (password ? undefined : inUrl),
    ...(creds && { authenticator: credsAuthenticator(Buffer.from(creds)) }),
    ...((ca ?? cert ?? urls.some((url) => url.protocol === 'tls:')) && { tls: { ca, cert, key } }),
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    timeout: 3_000,
    pingInterval: 2_000,
    maxPingOut: 3,
  };
}

/** The largest body that the server takes, with room left for headers. */
export function mostPayloadBytes(connection: NatsConnection, streamLimit = Infinity): number {
  return Math.min(connection.info?.max_payload ?? Infinity, streamLimit) - 1024;
}

export function inNamespace({ NATS_NAMESPACE }: NatsSettings, subject: string): string {
  return NATS_NAMESPACE ? `${NATS_NAMESPACE}.${subject}` : subject;
}

/** The connection to NATS. It is made in the background, so a service starts and runs without one. */
export class Bus {
  readonly logger: Logger;
  readonly problems: Problems;
  readonly #settings: NatsSettings;
  readonly #subscribers: ((connection: NatsConnection) => void)[] = [];
  readonly #onConnected: (() => void)[] = [];
  readonly #dialling: Loop;
  #connection: NatsConnection | undefined;
  #connected = false;

  constructor(settings: NatsSettings, name: string, logger: Logger) {
    this.#settings = settings;
    this.logger = logger;
    this.problems = new Problems(logger);
    // The client reconnects by itself, but not before its first connection or after refused credentials.
    this.#dialling = startLoop(logger, 'connect to NATS', 250, async () => {
      if (this.#connection && !this.#connection.isClosed()) return;
      this.#connected = false;
      const connection = await connect(connectionOptions(settings, name));
      this.#connection = connection;
      void this.#followStatus(connection);
      for (const subscribe of this.#subscribers) subscribe(connection);
      this.#noteConnected();
    });
  }

  get connected(): boolean {
    return this.#connected;
  }

  get connection(): NatsConnection {
    if (!this.#connection || !this.#connected) throw new Error('NATS is not connected.');
    return this.#connection;
  }

  subject(name: string): string {
    return inNamespace(this.#settings, name);
  }

  /** Runs after each connection and reconnection. */
  onConnected(listener: () => void): void {
    this.#onConnected.push(listener);
  }

  broadcast(subject: string, value: unknown): void {
    this.connection.publish(this.subject(subject), JSON.stringify(value));
  }

  /** With a `queue`, each message goes to one of its members only. */
  subscribe(subject: string, listener: (message: Msg) => void, queue?: string): void {
    const subscribe = (connection: NatsConnection): void => {
      if (connection.isClosed()) return;
      connection.subscribe(this.subject(subject), {
        queue,
        callback: (error, message) => {
          if (!error) listener(message);
          // A denied subscription has ended, and the permission may yet be granted.
          else if (error.isPermissionError()) setTimeout(subscribe, RESUBSCRIBE_MS, connection).unref();
          else this.logger.warn({ err: error, subject }, 'subscription failed');
        },
      });
    };
    this.#subscribers.push(subscribe);
    if (this.#connection) subscribe(this.#connection);
  }

  async close(): Promise<void> {
    await this.#dialling.stop();
    this.#connected = false;
    await this.#connection?.close();
  }

  #noteConnected(): void {
    this.#connected = true;
    this.problems.noteConnected();
    this.logger.info('connected to NATS');
    for (const listener of this.#onConnected) listener();
  }

  async #followStatus(connection: NatsConnection): Promise<void> {
    for await (const { type, data, permissionContext: denied } of connection.status()) {
      if (type === Events.Reconnect) this.#noteConnected();
      if (denied) this.problems.noteDenial(denied.operation, denied.subject);
      else if (type === Events.Error) this.logger.warn({ reason: data }, 'NATS reported an error');
      if (type === Events.Disconnect) {
        this.#connected = false;
        this.logger.warn('lost NATS');
      }
    }
  }
}
