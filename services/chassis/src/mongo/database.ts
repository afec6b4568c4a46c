import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@configurator/shared-kernel';
import {
  type ClientSession,
  type Db,
  MongoClient,
  type MongoClientOptions,
  MongoServerError,
  MongoServerSelectionError,
} from 'mongodb';
import type { Logger } from 'pino';
import type { Retry } from '../caller.js';
import { withoutCredentials } from '../logger.js';
import { type Settings, StartupError } from '../settings.js';
import { RetryRecords } from './idempotency.js';
import { MajorityWatch } from './majority.js';
import { databaseUnavailable, isOutage } from './outage.js';

/** How long work waits for a primary before it is refused. */
const PATIENCE_MS = 2_000;
const TOO_LARGE_FOR_CACHE = 388;

export type Work<Result> = (session: ClientSession) => Promise<Result>;

function clientOptions(settings: Settings, appName: string): MongoClientOptions {
  const { MONGODB_USER: username, MONGODB_TLS_CA_FILE: ca, MONGODB_TLS_CERT_KEY_FILE: pair } = settings;
  return {
    appName,
    readConcern: { level: 'majority' },
    writeConcern: { w: 'majority', wtimeoutMS: settings.MONGODB_MAJORITY_WAIT_MS },
    readPreference: 'primary',
    ignoreUndefined: true,
    serverSelectionTimeoutMS: PATIENCE_MS,
    heartbeatFrequencyMS: 1_000,
    connectTimeoutMS: 3_000,
    ...(username && { auth: { username, password: settings.MONGODB_PASSWORD } }),
    ...(ca && { tls: true, ca }),
    ...(pair && { tls: true, cert: pair, key: pair }),
  };
}

/** A service's own database, with majority reads and writes. */
export class Database {
  readonly db: Db;
  readonly retries: RetryRecords;
  /** Tells this service's sessions from others on the same server. */
  readonly appName: string;
  readonly #client: MongoClient;
  readonly #running = new Set<(refusal: Error) => void>();
  readonly #majority: MajorityWatch;
  #giveUp: NodeJS.Timeout | undefined;
  #hasPrimary = true;

  private constructor(settings: Settings) {
    this.appName = `configurator/${settings.MONGODB_DATABASE}`;
    this.#client = new MongoClient(settings.MONGODB_URL, clientOptions(settings, this.appName));
    this.db = this.#client.db(settings.MONGODB_DATABASE);
    this.retries = new RetryRecords(this.db, settings.IDEMPOTENCY_HOURS);
    this.#majority = new MajorityWatch(settings.MONGODB_MAJORITY_WAIT_MS);
    this.#client.on('serverHeartbeatSucceeded', ({ reply }) => {
      this.#majority.hear(reply);
      if (this.#majority.lost) this.#refuseRunning();
    });
    this.#client.on('topologyDescriptionChanged', ({ newDescription }) =>
      this.#notePrimary([...newDescription.servers.values()].some((server) => server.isWritable)),
    );
  }

  /** Waits for as long as the server is away, but not for credentials that it refuses. */
  static async connect(settings: Settings, logger: Logger): Promise<Database> {
    for (;;) {
      let database: Database | undefined;
      try {
        database = new Database(settings);
        await database.#checkServer();
        return database;
      } catch (error) {
        await database?.close();
        if (!isOutage(error))
          throw new StartupError(`Cannot use MongoDB: ${withoutCredentials((error as Error).message)}`);
        logger.warn({ reason: (error as Error).message }, 'waiting for MongoDB');
        await sleep(500);
      }
    }
  }

  /** Why writes are refused, in words for an operator. */
  get problem(): string | undefined {
    if (!this.#hasPrimary) return 'MongoDB has no primary. Bring back a majority of its members.';
    if (!this.#majority.lost) return undefined;
    return "MongoDB's primary cannot get writes to a majority. Bring back the members that hold data, or make room on their disks.";
  }

  get reachable(): boolean {
    return this.problem === undefined;
  }

  /**
   * One transaction; several reads in it see one moment. `work` may run more than once, so it must have no
   * effect outside the session. With `retry`, its result (plain JSON) is stored in the same transaction,
   * and a repeat of the request gets that result without running it.
   */
  async transact<Result>(work: Work<Result>, retry?: Retry): Promise<Result> {
    if (!this.reachable) throw databaseUnavailable();
    const attempt: Work<Result> = (session) =>
      (retry ? this.retries.once(session, retry, work) : work(session)).catch((error: unknown) => {
        // The driver would go on trying until the transaction's time is up.
        if (error instanceof MongoServerSelectionError) throw databaseUnavailable();
        if (error instanceof MongoServerError && error.code === TOO_LARGE_FOR_CACHE)
          throw new Refusal(
            'LIMIT_EXCEEDED',
            'The change is too large for one transaction. Split it, or give MongoDB a larger cache.',
          );
        throw error;
      });
    return new Promise((resolve, reject) => {
      this.#running.add(reject);
      this.#client
        .withSession((session) =>
          session.withTransaction(attempt, {
            readConcern: { level: 'snapshot' },
            writeConcern: { w: 'majority' },
          }),
        )
        .finally(() => this.#running.delete(reject))
        .then(resolve, reject);
    });
  }

  async close(): Promise<void> {
    await this.#client.close();
    clearTimeout(this.#giveUp);
  }

  async #checkServer(): Promise<void> {
    const hello = await this.db.command({ hello: 1 });
    if (hello.setName === undefined && hello.msg !== 'isdbgrid')
      throw new Error(
        'transactions need a replica set, and this server is not part of one. One node is enough.',
      );
    await this.db.collection('migrations').findOne();
  }

  #refuseRunning(): void {
    for (const reject of this.#running) reject(databaseUnavailable());
  }

  #notePrimary(present: boolean): void {
    if (present) {
      clearTimeout(this.#giveUp);
      this.#giveUp = undefined;
      this.#hasPrimary = true;
      return;
    }
    this.#giveUp ??= setTimeout(() => {
      this.#hasPrimary = false;
      this.#refuseRunning();
    }, PATIENCE_MS).unref();
  }
}
