import { randomKey } from '@configurator/chassis/page/index.js';
import type { Confirmation, Draft } from '@configurator/contracts';
import type { Answer, CallOptions, ProductsClient } from '@configurator/contracts/client';
import { type Access, connect, problemOf } from './connection.js';
import { Menu } from './menu.js';
import type { State, View } from './state.js';

export interface Start {
  readonly product?: string;
  readonly configuration?: string;
  readonly variant?: string;
  readonly currency?: string;
  readonly defaults: boolean;
}

type Edit = NonNullable<Parameters<ProductsClient['updateConfiguration']>[0]['body']>;

/** What an action works with, as it is when the action's turn comes. */
export interface Turn {
  readonly client: ProductsClient;
  readonly draft: Draft;
  readonly menu: Menu;
  /** Addresses a write to the draft. */
  readonly target: CallOptions & { readonly configuration: string };
  /** Addresses a question about its product. */
  readonly about: CallOptions & { readonly product: string };
  /** For a write that must not apply to anything but this very draft. */
  readonly ifMatch: string | undefined;
  readonly show: (answer: Answer<Draft | Confirmation>) => Promise<void>;
  readonly edit: (body: Edit) => Promise<void>;
}

/**
 * One shopper's configuration. Requests go out one at a time, in the order of the clicks,
 * so no click is lost and no reply can overtake another.
 */
export class Session {
  state: State;
  private queue = Promise.resolve();
  private client: ProductsClient | undefined;
  private etag: string | undefined;

  constructor(
    private readonly access: Access,
    private readonly start: Start,
    view: View,
    private readonly onChange: (session: Session, before: State) => void,
  ) {
    this.state = { view, pending: [], history: [], refusedInputs: new Map() };
  }

  update(change: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...change };
    this.onChange(this, before);
  }

  get product(): string | undefined {
    return this.state.configuration?.product ?? this.start.product;
  }

  open(): void {
    const { configuration, product } = this.start;
    this.enqueue('open', async (client) => {
      const answer =
        configuration === undefined ? undefined : await client.getConfiguration({ configuration });
      // A shop that moves on to another product may leave the last one's id in place.
      const fits = answer && (product === undefined || product === answer.body.product);
      await (fits ? this.show(client, answer) : this.create(client));
    });
  }

  startAfresh(): void {
    if (!this.state.pending.includes('start')) this.enqueue('start', (client) => this.create(client));
  }

  /** Queues an action on the draft. If it changes the selections, undo can take that back. */
  act(label: string, action: (turn: Turn) => Promise<void>): void {
    const idempotencyKey = randomKey();
    this.enqueue(label, async (client) => {
      const { configuration: draft, menu } = this.state;
      if (draft?.status !== 'draft' || !menu) return;
      const { id, product, catalogRevision, selections } = draft;
      const target = { configuration: id, catalogRevision, idempotencyKey };
      const show: Turn['show'] = (answer) => this.show(client, answer);
      const edit: Turn['edit'] = async (body) => {
        // New selections replace the old, and must not wipe out what another window has chosen.
        const ifMatch = body.selections && this.etag;
        await show(await client.updateConfiguration({ configuration: id, catalogRevision, ifMatch, body }));
      };
      await action({
        client,
        draft,
        menu,
        target,
        about: { product, catalogRevision },
        ifMatch: this.etag,
        show,
        edit,
      });
      if (label !== 'undo' && this.state.configuration?.selections.join() !== selections.join())
        this.update({ history: [...this.state.history, selections] });
    });
  }

  /** A refusal carries no draft, and may well come from a change that this page has not seen yet. */
  async refresh(client: ProductsClient): Promise<void> {
    const configuration = this.state.configuration?.id;
    if (configuration !== undefined)
      await this.show(client, await client.getConfiguration({ configuration }));
  }

  private enqueue(label: string, task: (client: ProductsClient) => Promise<void>): void {
    this.update({ pending: [...this.state.pending, label], failure: undefined, obstacles: undefined });
    this.queue = this.queue.then(async () => {
      try {
        await task((this.client ??= await connect(this.access)));
      } catch (error) {
        await this.fail(error, () => this.enqueue(label, task));
      }
      this.update({ pending: this.state.pending.slice(1) });
    });
  }

  private async fail(error: unknown, retry: () => void): Promise<void> {
    const { status = 500, code } = problemOf(error) ?? {};
    // The first error is the one to report.
    if (status < 500 && this.client) await this.refresh(this.client).catch(() => undefined);
    const mayPass =
      status >= 500 ||
      code === 'RATE_LIMITED' ||
      code === 'VERSION_CONFLICT' ||
      code === 'CONFIGURATION_BUSY';
    this.update({ failure: { error, retry: mayPass ? retry : undefined } });
  }

  private async create(client: ProductsClient): Promise<void> {
    const { product } = this;
    if (product === undefined)
      throw new Error('The configurator needs a product or a configuration attribute.');
    const { variant, currency, defaults } = this.start;
    // Defaults would add to a variant, and make it something else.
    const body = { product, variant, currency, defaults: defaults && variant === undefined };
    await this.show(client, await client.createConfiguration({ body, idempotencyKey: randomKey() }));
    this.update({ history: [], refusedInputs: new Map() });
  }

  private async show(client: ProductsClient, { body, etag }: Answer<Draft | Confirmation>): Promise<void> {
    const menu = body.status === 'draft' ? await this.menuFor(client, body) : undefined;
    this.etag = etag;
    this.update({ configuration: body, menu });
  }

  private async menuFor(client: ProductsClient, draft: Draft): Promise<Menu | undefined> {
    if (draft.changes.some(({ code }) => code === 'PRODUCT_REMOVED')) return undefined;
    if (this.state.menu?.form.formVersion === draft.formVersion) return this.state.menu;
    const { product, catalogRevision } = draft;
    return new Menu((await client.getForm({ product, catalogRevision })).body);
  }
}
