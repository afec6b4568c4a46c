import { deltaBetween, pack, type Writing } from '@configurator/chassis';
import type { Binary, Db } from 'mongodb';
import { type Change, summaryOf } from '../../../domain/product-edits/changes.js';
import type { Kind } from '../../../domain/product-edits/entries.js';
import { VariantIdentity } from '../../../domain/products/variant.js';
import { batchesOf, BATCH } from './batches.js';
import { headingsOf, stepsOf, type StoredStep } from './history-documents.js';

const FIRST = 20;

/** What a list of revisions shows of one's changes. */
export function firstOf(changes: readonly Change[]): Change[] {
  return changes.slice(0, FIRST).map((change) => ({ ...change, prices: change.prices?.slice(0, FIRST) }));
}

/** Gathers what one write changes, and stores it as a revision. */
export class HistoryRecorder {
  readonly #writing: Writing;
  readonly #changes: Change[] = [];
  readonly #steps: StoredStep[] = [];

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  /** `before` and `after` are the entry in the wire's form. */
  put(change: Change, before: object | undefined, after: object): void {
    const { fields, prices } = change;
    const step = this.#note(change);
    if (!before) this.#steps.push({ ...step, action: 'created' });
    else {
      const details = pack({ fields, prices, wayBack: deltaBetween(after, before) });
      this.#steps.push({ ...step, action: 'updated', details });
    }
  }

  delete(kind: Kind, id: string, body: Binary): void {
    this.#steps.push({ ...this.#note({ kind, id, action: 'deleted' }), action: 'deleted', body });
  }

  async save(db: Db, actor: string, occasion?: string): Promise<void> {
    if (this.#steps.length === 0) return;
    const { session, revision, commit } = this.#writing;
    await headingsOf(db).insertOne(
      {
        _id: revision,
        format: 1,
        at: new Date(),
        actor,
        stamp: commit,
        ...(occasion !== undefined && { occasion }),
        summary: summaryOf(this.#changes, occasion),
        changeCount: this.#changes.length,
        firstChanges: pack(firstOf(this.#changes)),
      },
      { session },
    );
    for (const steps of batchesOf(this.#steps, BATCH)) await stepsOf(db).insertMany(steps, { session });
  }

  #note(change: Change): Omit<StoredStep, 'action'> {
    const { kind, id } = change;
    const position = this.#changes.push(change);
    const step = { format: 1 as const, revision: this.#writing.revision, position, kind, id };
    if (kind === 'variant') return { ...step, product: VariantIdentity.productOf(id as VariantIdentity) };
    return kind === 'product' ? { ...step, product: id } : step;
  }
}
