// The driver's own retries back off to half a second, which starves a replica while another writes without
// pause. Waiting for the one document that every write takes first is therefore done here.
import { setTimeout as sleep } from 'node:timers/promises';
import { MongoServerError } from 'mongodb';
import { databaseUnavailable } from './outage.js';

const LONGEST_WAIT_MS = 60_000;
const LONGEST_PAUSE_MS = 20;

class Contended extends Error {}

/** For the failure of a transaction's first write. */
export function noteContention(error: unknown): never {
  throw error instanceof MongoServerError && error.codeName === 'WriteConflict' ? new Contended() : error;
}

export async function inTurn<Result>(transaction: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  for (let tries = 1; performance.now() < deadline; tries++) {
    try {
      return await transaction();
    } catch (error) {
      if (!(error instanceof Contended)) throw error;
      await sleep(Math.random() * Math.min(tries, LONGEST_PAUSE_MS));
    }
  }
  throw databaseUnavailable();
}
