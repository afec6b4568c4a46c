import type { ProductsClient } from '@configurator/contracts/client';
import { type Choices, haveSameOptions } from './choices.js';
import { type Access, connect, problemOf, wordsFor } from './connection.js';
import type { Desk } from './desk.js';
import type { Menu } from './menu.js';
import type { Shown } from './shown.js';
import type { State, View } from './state.js';

const PASSING = ['RATE_LIMITED', 'VERSION_CONFLICT', 'CONFIGURATION_BUSY'];

export interface Start {
  readonly product?: string;
  readonly configuration?: string;
  readonly variant?: string;
  readonly currency?: string;
  readonly suggest: boolean;
  /** Only asks, and stores nothing. */
  readonly preview: boolean;
  /** Whether ids travel in links, so that a draft may be somebody else's. */
  readonly isLinked: boolean;
}

/** What an action works with, as it is when the action's turn comes. */
export interface Turn {
  readonly desk: Desk;
  readonly shown: Shown;
  /** Makes these the shopper's choices. */
  readonly apply: (choices: Choices) => Promise<void>;
}

/**
 * One shopper's configuration. Requests go out one at a time, in the order of the clicks,
 * so no click is lost and no reply can overtake another.
 */
export class Session {
  state: State;
  desk: Desk | undefined;
  private queue = Promise.resolve();
  private client: ProductsClient | undefined;

  constructor(
    public access: Access,
    readonly start: Start,
    view: View | undefined,
    private readonly onChange: (session: Session, before: State) => void,
  ) {
    this.state = {
      words: wordsFor(access.language),
      view,
      pending: [],
      history: [],
      refusedInputs: new Map(),
    };
  }

  update(change: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...change };
    this.onChange(this, before);
  }

  viewOf({ form, hasThousands }: Menu): View {
    return this.state.view ?? (form.steps?.length || hasThousands ? 'steps' : 'free');
  }

  /** Reads all again, with the choices kept. */
  renew(access: Access, catalogRevision?: number): void {
    this.access = access;
    this.enqueue('renew', async () => {
      this.client = undefined;
      const client = await this.connected();
      if (!this.desk) return;
      this.desk.renew(client, access.at);
      this.desk.catalogRevision = catalogRevision ?? this.desk.catalogRevision;
      await this.refresh();
    });
  }

  /** Queues an action on what is shown. If it changes the options, undo can take that back. */
  act(label: string, action: (turn: Turn) => Promise<void>): void {
    this.enqueue(label, async () => {
      const { desk } = this;
      const { shown } = this.state;
      if (!desk || !shown) return;
      const apply = async (choices: Choices): Promise<void> => {
        const outcome = this.start.preview
          ? await desk.pretend(choices)
          : await desk.save(choices, shown.choices);
        const isNew = label !== 'undo' && !haveSameOptions(choices, shown.choices);
        const history = isNew ? [...this.state.history, shown.choices] : this.state.history;
        this.update({ ...outcome, history, sideEffects: undefined });
      };
      await action({ desk, shown, apply });
    });
  }

  /** A refusal carries no draft, and may well come from a change that this page has not seen yet. */
  async refresh(): Promise<void> {
    const { desk } = this;
    const { configuration, shown } = this.state;
    if (desk?.hasDraft && configuration) this.update(await desk.read(configuration.id));
    else if (desk && shown) this.update({ shown: await desk.evaluate(shown.choices) });
  }

  enqueue(label: string, task: (client: ProductsClient) => Promise<void>): void {
    this.update({ pending: [...this.state.pending, label], failure: undefined, obstacles: undefined });
    this.queue = this.queue.then(async () => {
      try {
        await task(await this.connected());
      } catch (error) {
        await this.fail(error, () => this.enqueue(label, task));
      }
      this.update({ pending: this.state.pending.slice(1) });
    });
  }

  private async connected(): Promise<ProductsClient> {
    if (this.client) return this.client;
    const { client, words } = await connect(this.access);
    this.client = client;
    this.update({ words });
    return client;
  }

  private async fail(error: unknown, retry: () => void): Promise<void> {
    const { status = 500, code = '' } = problemOf(error) ?? {};
    // The first error is the one to report.
    if (status < 500) await this.refresh().catch(() => undefined);
    this.update({ failure: { error, retry: status >= 500 || PASSING.includes(code) ? retry : undefined } });
  }
}
