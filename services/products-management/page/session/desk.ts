import { randomKey } from '@configurator/chassis/page/index.js';
import type { Confirmation, Conflict, Draft, Explanation, Repair } from '@configurator/contracts';
import type { Answer, ProductsClient } from '@configurator/contracts/client';
import { changesFrom, type Choices, choicesOf, fitted } from './choices.js';
import { Menu } from './menu.js';
import { rememberDraft } from './own-drafts.js';
import { Shown } from './shown.js';
import type { State } from './state.js';

export type Outcome = Pick<State, 'configuration' | 'shown'>;

/** Choices that have no completion. */
export class Impossible extends Error {
  constructor(readonly conflict: Conflict) {
    super(conflict.message);
  }
}

export function consistent(shown: Shown): Shown {
  if (shown.evaluation.conflict) throw new Impossible(shown.evaluation.conflict);
  return shown;
}

/** Every request about one product, and the draft that this page may write to, once there is one. */
export class Desk {
  /** The groups whose options a reply should have; all, if absent. */
  groups: string[] | undefined;
  catalogRevision: number | undefined;
  private draft: { readonly configuration: string; readonly ifMatch: string | undefined } | undefined;
  private loaded: Menu | undefined;

  constructor(
    private client: ProductsClient,
    readonly product: string,
    private at: string | undefined,
  ) {}

  get hasDraft(): boolean {
    return this.draft !== undefined;
  }

  /** After a change of token, language, instant or catalog. */
  renew(client: ProductsClient, at: string | undefined): void {
    this.client = client;
    this.at = at;
    this.loaded = undefined;
  }

  async menu(version?: string): Promise<Menu> {
    if (this.loaded && (version === undefined || version === this.loaded.form.formVersion))
      return this.loaded;
    this.loaded = new Menu((await this.client.getForm({ ...this.about, query: { at: this.at } })).body);
    return this.loaded;
  }

  async evaluate(wanted: Choices): Promise<Shown> {
    const { groups, at } = this;
    const menu = await this.menu();
    const choices = fitted(wanted, menu);
    const { body } = await this.client.evaluate({ ...this.about, body: { ...choices, groups, at } });
    this.catalogRevision = body.catalogRevision;
    return new Shown(menu, choices, body);
  }

  async explain(choices: Choices, option: string): Promise<Explanation> {
    return (await this.client.explain({ ...this.about, body: { ...this.asked(choices), option } })).body;
  }

  async repair(choices: Choices, option?: string): Promise<Repair> {
    return (await this.client.repair({ ...this.about, body: { ...this.asked(choices), option } })).body;
  }

  async complete(choices: Choices, prefer: 'defaults' | 'cheapest'): Promise<string[]> {
    const body = { ...this.asked(choices), prefer };
    return (await this.client.complete({ ...this.about, body })).body.selections;
  }

  /** The first call starts the draft. */
  async save(choices: Choices, before: Choices): Promise<Outcome> {
    if (!this.draft) return this.adopt(await this.create(choices));
    const body = changesFrom(before, choices);
    // If-Match, as these choices replace the stored ones, which another window may have changed.
    return this.take(await this.client.updateConfiguration({ ...this.draft, ...this.reading, body }));
  }

  /** As `save`, with nothing stored. */
  async pretend(choices: Choices): Promise<Outcome> {
    return { shown: consistent(await this.evaluate(choices)) };
  }

  create(start: Choices | { from: string }): Promise<Answer<Draft>> {
    const body = 'from' in start ? start : { ...start, product: this.product };
    return this.client.createConfiguration({ ...this.reading, body, idempotencyKey: randomKey() });
  }

  async adopt(answer: Answer<Draft>): Promise<Outcome> {
    rememberDraft(answer.body.id);
    return this.take(answer);
  }

  async read(configuration: string): Promise<Outcome> {
    return this.take(await this.client.getConfiguration({ configuration, ...this.reading }));
  }

  async confirm(expectedTotal: number | undefined, idempotencyKey: string): Promise<Outcome> {
    if (!this.draft) throw new Error('There is no draft to confirm.');
    const { catalogRevision } = this;
    return this.take(
      await this.client.confirm({ ...this.draft, catalogRevision, idempotencyKey, body: { expectedTotal } }),
    );
  }

  /** Shows a configuration, and writes to it from now on. */
  async take({ body, etag }: Answer<Draft | Confirmation>): Promise<Outcome> {
    this.draft = { configuration: body.id, ifMatch: etag };
    return this.look(body);
  }

  async look(configuration: Draft | Confirmation): Promise<Outcome> {
    if (
      configuration.status !== 'draft' ||
      configuration.changes.some(({ code }) => code === 'PRODUCT_REMOVED')
    )
      return { configuration, shown: undefined };
    this.catalogRevision = configuration.catalogRevision;
    const menu = await this.menu(configuration.formVersion);
    return { configuration, shown: new Shown(menu, choicesOf(configuration), configuration) };
  }

  private get about(): { product: string; catalogRevision: number | undefined } {
    return { product: this.product, catalogRevision: this.catalogRevision };
  }

  private get reading(): { catalogRevision: number | undefined; query: { groups?: string } } {
    return { catalogRevision: this.catalogRevision, query: { groups: this.groups?.join() } };
  }

  private asked({ suggest, ...choices }: Choices): Omit<Choices, 'suggest'> & { at?: string } {
    return { ...choices, at: this.at };
  }
}
