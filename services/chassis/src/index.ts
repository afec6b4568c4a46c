export { Queue, Signal } from './background.js';
export type { Caller } from './caller.js';
export { Eraser } from './events/eraser.js';
export { Follower, type Replica } from './events/follower.js';
export { Publisher } from './events/publisher.js';
export type { Revision } from './events/revision-assembler.js';
export { type Committed, RevisionLog, type Writing } from './events/revision-log.js';
export { type DatedHead, GENESIS, sameHead, StoredHead } from './events/stored-head.js';
export type { Handlers, Incoming, Outgoing } from './http/handler.js';
export { cursorOf, revisionIn } from './http/numbered.js';
export { listen } from './http/server.js';
export type { Database } from './mongo/database.js';
export type { Migration } from './mongo/migrations.js';
export { deltaBetween, deltaSchema, withDelta } from './mongo/delta.js';
export { pack, packed, unpack } from './mongo/packing.js';
export { retainHistory } from './retention.js';
export { isInUse } from './mongo/presence.js';
export { answer, ask, NoAnswer } from './nats/exchange.js';
export { type Sighting, watchSubjects } from './nats/watch.js';
export { Quota } from './quota.js';
export { SlicedParser } from './sliced-parser.js';
export { runService } from './run-service.js';
export { openRuntime, type Runtime } from './runtime.js';
export {
  commonSettings,
  natsSettings,
  readSettings,
  StartupError,
  tokenSetting,
  wholeNumber,
} from './settings.js';
