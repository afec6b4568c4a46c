import { Refusal } from '@configurator/shared-kernel';
import {
  MongoBulkWriteError,
  MongoError,
  MongoNetworkError,
  MongoOperationTimeoutError,
  MongoServerSelectionError,
  MongoTopologyClosedError,
  MongoWriteConcernError,
} from 'mongodb';

/** The server's codes for a node that is shutting down, stepping down, unreachable or out of time. */
const PASSING_CODES = new Set<unknown>([
  6, 7, 50, 89, 91, 133, 134, 189, 262, 9001, 10107, 11600, 11601, 11602, 13435, 13436,
]);
const PASSING_LABELS = ['TransientTransactionError', 'UnknownTransactionCommitResult', 'RetryableWriteError'];
const PASSING_KINDS = [
  MongoNetworkError,
  MongoServerSelectionError,
  MongoOperationTimeoutError,
  MongoTopologyClosedError,
  MongoWriteConcernError,
];

/** The driver lets these through bare when a write meets a connection that has just died. */
const SOCKET_CODES = new Set<unknown>(['EPIPE', 'ECONNRESET', 'ETIMEDOUT', 'ERR_STREAM_DESTROYED']);

export function isOutage(error: unknown): boolean {
  // A bulk write wraps whatever stopped it, and so hides its kind.
  if (error instanceof MongoBulkWriteError && isOutage(error.errorResponse)) return true;
  if (SOCKET_CODES.has((error as NodeJS.ErrnoException | undefined)?.code)) return true;
  return (
    error instanceof MongoError &&
    (PASSING_KINDS.some((kind) => error instanceof kind) ||
      PASSING_CODES.has(error.code) ||
      PASSING_LABELS.some((label) => error.hasErrorLabel(label)))
  );
}

export function databaseUnavailable(): Refusal {
  return new Refusal(
    'DATABASE_UNAVAILABLE',
    'The database does not answer. A write may or may not have been made; an Idempotency-Key makes a POST safe to repeat.',
  );
}
