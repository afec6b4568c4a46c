// zod cannot pause, and half a million rows take it most of a second. So a long list is first passed over, then
// parsed a slice at a time with other work in between, and the whole is parsed again with that result at hand.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type ListAdapter, stoppingAfter } from '@configurator/contracts';
import { z } from 'zod';

const LONG = 128;
const SLICE_ITEMS = 32;
const SLICE_MS = 4;
/** Long lists that are still being found after so many tries are parsed in one go. */
const MOST_TRIES = 4;

type Result<Output> = z.ZodSafeParseResult<Output>;

interface LongList {
  /** Parses any part of it. */
  readonly slices: z.ZodType;
  readonly items: unknown[];
}

/** One value's parse. */
class Progress {
  readonly parsed = new Map<unknown[], LongList>();
  passedOver: LongList[] = [];
  passesOver = true;
  pausedAt = performance.now();
}

export class SlicedParser<Schema extends z.ZodType> {
  readonly #schema: Schema;
  #progress: Progress | undefined;

  constructor(schema: Schema, mostFaults: number) {
    this.#schema = stoppingAfter(mostFaults, schema, this.#adapt);
  }

  atOnce(value: unknown): Result<z.output<Schema>> {
    return this.#schema.safeParse(value, { reportInput: true });
  }

  inSlices(value: unknown): Promise<Result<z.output<Schema>>> {
    return this.#settle(this.#schema, value, new Progress());
  }

  readonly #adapt: ListAdapter =
    ({ slices, checks }, parse) =>
    (payload, context) => {
      const progress = this.#progress;
      const items: unknown = payload.value;
      if (!progress || !Array.isArray(items) || items.length < LONG) return parse(payload, context);
      const known = progress.parsed.get(items);
      if (known?.slices === slices) return checks(Object.assign(payload, { value: known.items }), context);
      if (known ?? !progress.passesOver) return parse(payload, context);
      progress.passedOver.push({ slices, items });
      payload.issues.push({ code: 'custom', message: 'Passed over', input: items });
      return payload;
    };

  async #settle<Part extends z.ZodType>(
    schema: Part,
    value: unknown,
    progress: Progress,
  ): Promise<Result<z.output<Part>>> {
    for (let tries = 1; ; tries++) {
      if (tries === MOST_TRIES) progress.passesOver = false;
      let result: Result<z.output<Part>>;
      this.#progress = progress;
      try {
        result = schema.safeParse(value, { reportInput: true });
      } finally {
        this.#progress = undefined;
      }
      const lists = progress.passedOver.splice(0);
      if (lists.length === 0) return result;
      for (const list of lists) await this.#parseList(list, progress);
    }
  }

  /** At a fault it leaves the list to the whole's parse, which knows the fault's place. */
  async #parseList({ slices, items }: LongList, progress: Progress): Promise<void> {
    const parsed: unknown[] = [];
    for (let from = 0; from < items.length && progress.passesOver; from += SLICE_ITEMS) {
      if (performance.now() - progress.pausedAt > SLICE_MS) {
        await letOthersRun();
        progress.pausedAt = performance.now();
      }
      const result = await this.#settle(slices, items.slice(from, from + SLICE_ITEMS), progress);
      if (result.success) parsed.push(...(result.data as unknown[]));
      else progress.passesOver = false;
    }
    if (parsed.length === items.length) progress.parsed.set(items, { slices, items: parsed });
  }
}
