import { setTimeout as sleep } from 'node:timers/promises';
import { Follower, GENESIS, Queue, type Runtime, sameHead } from '@configurator/chassis';
import { catalogFeed, catalogSnapshotSchema, type Head } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { CatalogCache } from '../../application/caches/ports.js';
import { changeTowards, mergeChanges } from '../../domain/options/catalog-change.js';
import { LocalCatalog } from '../../domain/options/local-catalog.js';
import type { CatalogChange, Touched } from '../../domain/options/option-provider.js';
import type { ProductsSettings } from '../../settings.js';
import { type CatalogState, StoredCatalog } from '../mongo/stored-catalog.js';
import { changeAnnounced, decodeChange } from '../wire/catalog-change.js';

/** Also how soon a wiped copy is written again. */
const SAVE_EVERY_MS = 5_000;
const MOST_UNSAVED = 1_000;

/**
 * The catalog, kept current from NATS. A revision takes effect in memory first and is saved afterwards, so
 * shoppers get it at once, and also while MongoDB is down.
 */
export class FollowedCatalog implements CatalogCache {
  readonly catalog = new LocalCatalog();
  readonly #settings: ProductsSettings;
  readonly #store: StoredCatalog;
  readonly #follower: Follower;
  readonly #listeners: ((touched: Touched) => void)[] = [];
  readonly #saves = new Queue();
  readonly #saveSoon: () => void;
  #head: Head;
  #checkedAt = -Infinity;
  #unsaved: { parent: Head; change: CatalogChange }[] = [];

  private constructor(
    runtime: Runtime,
    settings: ProductsSettings,
    store: StoredCatalog,
    stored: CatalogState | undefined,
  ) {
    this.#settings = settings;
    this.#store = store;
    this.#head = stored?.head ?? GENESIS;
    if (stored) this.catalog.apply(stored.head.revision, stored.whole);
    runtime.onClose(() =>
      this.#saveInTurn().catch((error: unknown) =>
        runtime.logger.warn({ err: error }, 'could not save the catalog'),
      ),
    );
    const saving = runtime.every('save the catalog', SAVE_EVERY_MS, async () => {
      // Lets shoppers who wait for the revision go first, and gathers a burst into one write.
      await sleep(25);
      await this.#saveInTurn();
    });
    this.#saveSoon = (): void => saving.wake();
    this.#follower = new Follower(
      runtime,
      catalogFeed,
      {
        head: () => Promise.resolve(this.#head),
        apply: ({ head, announcements }) => this.#advance(head, changeAnnounced(announcements)),
        replace: (head, snapshot) =>
          this.#advance(
            head,
            changeTowards(this.catalog, decodeChange(catalogSnapshotSchema.parse(snapshot))),
          ),
      },
      stored?.head.at,
    );
  }

  static async open(runtime: Runtime, settings: ProductsSettings): Promise<FollowedCatalog> {
    const store = new StoredCatalog(runtime.database);
    const stored = await store.load().catch(async (error: unknown) => {
      runtime.logger.error({ err: error }, 'cannot read the stored catalog, and will ask for a snapshot');
      await store.discard();
      return undefined;
    });
    return new FollowedCatalog(runtime, settings, store, stored);
  }

  /** False until there is a stored copy or word from the options service: an empty catalog would give wrong answers. */
  get known(): boolean {
    return this.#follower.inTouchAt !== undefined;
  }

  async reach(revision = 0): Promise<void> {
    if (this.known && this.catalog.revision >= revision) return;
    if (await this.#follower.reach(revision, this.#settings.REVISION_WAIT_MS)) return;
    const held = this.catalog.revision;
    const message = this.known
      ? `The catalog here is at revision ${held}, and not yet at ${revision}.`
      : 'The catalog has not arrived here yet.';
    throw new Refusal('REVISION_NOT_REACHED', message, { catalogRevision: held });
  }

  onChange(listener: (touched: Touched) => void): void {
    this.#listeners.push(listener);
  }

  async ensureCurrent(): Promise<void> {
    const standing = await this.#follower.catchUp(this.#settings.REVISION_WAIT_MS);
    const ageMs = Date.now() - (this.#follower.inTouchAt?.getTime() ?? 0);
    if (
      standing === 'current' ||
      (standing === 'unanswered' && ageMs <= this.#settings.MAX_CACHE_AGE_SECONDS * 1000)
    )
      return;
    const why =
      standing === 'behind' ? 'is still catching up with' : 'has been out of touch for too long with';
    throw new Refusal('CATALOG_STALE', `The catalog here ${why} the options service.`, {
      catalogRevision: this.catalog.revision,
    });
  }

  async flush(): Promise<void> {
    // The regular save tries again, and reports a failure that lasts.
    if (this.#unsaved.length > 0) await this.#saveInTurn().catch(() => undefined);
  }

  #advance(head: Head, change: CatalogChange): Promise<void> {
    if (this.#unsaved.length >= MOST_UNSAVED) this.#unsaved = [];
    this.#unsaved.push({ parent: this.#head, change });
    this.#head = head;
    const touched = this.catalog.apply(head.revision, change);
    for (const listener of this.#listeners) listener(touched);
    this.#saveSoon();
    return Promise.resolve();
  }

  #saveInTurn(): Promise<void> {
    return this.#saves.run(() => this.#save());
  }

  /** Most saves cost the size of the change. Now and then one looks at the whole copy. */
  async #save(thorough = performance.now() - this.#checkedAt >= SAVE_EVERY_MS): Promise<void> {
    const at = this.#follower.inTouchAt;
    if (!at) return;
    const { catalog } = this;
    const steps = [...this.#unsaved];
    const head = { ...this.#head, at };
    const saved = await this.#store.save({
      head,
      entries: catalog.size,
      whole: thorough
        ? { groups: catalog.groups(), rules: catalog.rules(), deletedGroups: [], deletedRules: [] }
        : undefined,
      changeSince(stored) {
        const from = steps.findIndex(({ parent }) => sameHead(parent, stored));
        return from < 0 ? undefined : mergeChanges(steps.slice(from).map(({ change }) => change));
      },
    });
    if (!saved) return this.#save(true);
    if (thorough) this.#checkedAt = performance.now();
    this.#unsaved = this.#unsaved.filter(({ parent }) => parent.revision >= head.revision);
  }
}
