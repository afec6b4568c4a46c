// The baseline process: Express parses a JSON request and serialises a JSON reply, and nothing else.
import { readFileSync } from 'node:fs';
import express from 'express';
import { LOOPBACK } from '@configurator/cli/stack/ports.js';
import { serverFor } from '../../../../services/chassis/src/http/server.js';
import { sharedTurns } from '../../../../services/chassis/src/http/turns.js';

const BODY_TIMEOUT_MS = 10_000;

/** Runs once, and gives the work that the route does for each request. */
type Prepare = () => Promise<(body: unknown) => Promise<unknown>>;

const [port, repliesFile = '', workModule] = process.argv.slice(2);
const replies = JSON.parse(readFileSync(repliesFile, 'utf8')) as unknown[];
const work = workModule ? await ((await import(workModule)) as { prepare: Prepare }).prepare() : undefined;
const endOfTurn = sharedTurns();
let served = 0;

const app = express().disable('x-powered-by').disable('etag').use(express.json());
app.route('/{*path}').all(async (request, response) => {
  // The services' trick of answering together, at the place where it helps this route most.
  await endOfTurn();
  if (work) await work(request.body);
  response.json(replies[served++ % replies.length]);
});

// The services' own server, so that the baseline has their trick with the prototypes.
serverFor(app, BODY_TIMEOUT_MS).listen(Number(port), LOOPBACK, () => console.log('listening'));
