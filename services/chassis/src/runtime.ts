import type { Logger } from 'pino';
import { type Loop, startLoop } from './background.js';
import { createLogger } from './logger.js';
import { Metrics } from './metrics.js';
import { endingAbandonedTransactions } from './mongo/abandoned.js';
import { Database } from './mongo/database.js';
import { chassisMigrations, migrate, type Migration } from './mongo/migrations.js';
import { PRESENCE_EVERY_MS, showPresence } from './mongo/presence.js';
import { Bus } from './nats/bus.js';
import { Streams } from './nats/streams.js';
import type { Settings } from './settings.js';

/** What a running service stands on. */
export interface Runtime {
  readonly name: string;
  readonly settings: Settings;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly database: Database;
  readonly bus: Bus;
  readonly streams: Streams;
  /** Runs a task now, and again after each pause, until the service closes. */
  every(name: string, pauseMs: number, task: () => Promise<void>): Loop;
  /** Closers run in reverse order. */
  onClose(closer: () => Promise<void> | void): void;
  close(): Promise<void>;
}

/** Waits for MongoDB and migrates it. It does not wait for NATS. */
export async function openRuntime(
  name: string,
  settings: Settings,
  migrations: readonly Migration[],
): Promise<Runtime> {
  const logger = createLogger(name, settings.LOG_LEVEL);
  const database = await Database.connect(settings, logger);
  await migrate(database.db, [...chassisMigrations, ...migrations], logger);
  const bus = new Bus(settings, name, logger);
  const closers: (() => Promise<void> | void)[] = [
    (): Promise<void> => database.close(),
    (): Promise<void> => bus.close(),
  ];

  const runtime: Runtime = {
    name,
    settings,
    logger,
    metrics: new Metrics(),
    database,
    bus,
    streams: new Streams(bus, settings),
    every(task, pauseMs, run) {
      const loop = startLoop(logger, task, pauseMs, run);
      closers.push(() => loop.stop());
      return loop;
    },
    onClose: (closer) => void closers.push(closer),
    async close() {
      for (const closer of closers.splice(0).reverse()) await closer();
    },
  };
  runtime.every('end abandoned transactions', 1_000, endingAbandonedTransactions(database, logger));
  runtime.every('show that the database is in use', PRESENCE_EVERY_MS, () => showPresence(database.db));
  runtime.every('watch MongoDB', 1_000, () =>
    database.problem ? Promise.reject(new Error(database.problem)) : Promise.resolve(),
  );
  runtime.metrics.observe('mongodb_up', 'Whether MongoDB takes writes.', () => Number(database.reachable));
  runtime.metrics.observe('nats_up', 'Whether NATS is connected.', () => Number(bus.connected));
  runtime.metrics.observe(
    'nats_problems',
    'What keeps a connected NATS from being of use.',
    () => bus.problems.current.length,
  );
  return runtime;
}
