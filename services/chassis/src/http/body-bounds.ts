// JSON.parse builds whatever it is given, and three bytes make an object of sixty. So a body's bytes are
// counted through first. Whether they are well-formed is left to JSON.parse.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import type { BodyLimits } from '@configurator/contracts';
import { faultAt, type Path, type Refusal, refusalOf } from '@configurator/shared-kernel';

/** Above the deepest rule, and far below what overflows the stack. */
const MOST_DEPTH = 256;
const MOST_KEY_BYTES = 1_000;
const SLICE_BYTES = 128 * 1024;
/** Roughly what the heap holds for each, parsed and then checked. */
const HEAP_BYTES = { byte: 3, value: 40, container: 150, key: 100 };
const MOST_HEAP_BYTES = getHeapStatistics().heap_size_limit / 2;

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_MAP = 0x7b;
const CLOSE_MAP = 0x7d;

/** A list or map that is open. */
interface Level {
  readonly isMap: boolean;
  commas: number;
  keyStart: number;
  keyEnd: number;
}

class Counter {
  position = 0;
  readonly #bytes: Buffer;
  readonly #bounds: BodyLimits;
  readonly #levels: Level[] = [];
  #values = 0;
  #heapBytes: number;
  #textStart = 0;
  #textEnd = 0;

  constructor(bytes: Buffer, bounds: BodyLimits) {
    this.#bytes = bytes;
    this.#bounds = bounds;
    this.#heapBytes = bytes.length * HEAP_BYTES.byte;
  }

  countSlice(): void {
    const bytes = this.#bytes;
    const end = Math.min(bytes.length, this.position + SLICE_BYTES);
    let at = this.position;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        this.#textStart = ++at;
        while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
        this.#textEnd = at;
      } else if (byte === COMMA) this.#next();
      else if (byte === COLON) this.#key();
      else if (byte === OPEN_LIST || byte === OPEN_MAP) this.#open(byte === OPEN_MAP);
      else if (byte === CLOSE_LIST || byte === CLOSE_MAP) this.#levels.pop();
    }
    this.position = at;
    if (this.#heapBytes > MOST_HEAP_BYTES)
      throw this.#excess(
        'The body has more parts than this service has memory for: send it in several files',
        0,
      );
  }

  #open(isMap: boolean): void {
    if (this.#levels.length === MOST_DEPTH)
      throw this.#excess(`A body nests at most ${MOST_DEPTH} levels deep`, 3);
    this.#levels.push({ isMap, commas: 0, keyStart: 0, keyEnd: 0 });
    this.#heapBytes += HEAP_BYTES.container;
    this.#value();
  }

  #key(): void {
    const level = this.#levels.at(-1);
    if (!level) return;
    if (this.#textEnd - this.#textStart > MOST_KEY_BYTES)
      throw this.#excess(`A key has at most ${MOST_KEY_BYTES} bytes`);
    level.keyStart = this.#textStart;
    level.keyEnd = this.#textEnd;
    this.#heapBytes += HEAP_BYTES.key;
  }

  #next(): void {
    const level = this.#levels.at(-1);
    if (!level) return;
    const most = level.isMap ? this.#bounds.keysInMap : this.#bounds.itemsInList;
    if (++level.commas >= most)
      throw this.#excess(`At most ${most} ${level.isMap ? 'keys in a map' : 'items in a list'} are allowed`);
    this.#value();
  }

  #value(): void {
    this.#heapBytes += HEAP_BYTES.value;
    if (++this.#values > this.#bounds.values)
      throw this.#excess(`At most ${this.#bounds.values} values in a body are allowed`, 0);
  }

  /** Its place is by default the innermost open list or map. */
  #excess(message: string, depth = this.#levels.length - 1): Refusal {
    const path: Path = this.#levels
      .slice(0, Math.min(depth, 32))
      .map(({ isMap, commas, keyStart, keyEnd }) =>
        isMap ? this.#bytes.toString('utf8', keyStart, keyEnd) : commas,
      );
    const fault = faultAt(path, 'LIMIT_EXCEEDED', message);
    return refusalOf([
      { ...fault, message: `${message} (at ${path.length > 0 ? fault.path : 'the body'}).` },
    ]);
  }
}

/** Refuses with LIMIT_EXCEEDED at the first list or map that is too long or too deep. */
export async function checkBounds(bytes: Buffer, bounds: BodyLimits): Promise<void> {
  const counter = new Counter(bytes, bounds);
  counter.countSlice();
  while (counter.position < bytes.length) {
    await letOthersRun();
    counter.countSlice();
  }
}
