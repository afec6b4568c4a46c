import { type OptionIdentity, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { Configurator } from '../configurator/configurator.js';
import { type Click, selected, type Staying, unselected, whyStays } from './clicks.js';
import {
  checkContents,
  checkTotal,
  type ConfigurationIdentity,
  type Confirmation,
  confirmationOf,
  type Expected,
} from './confirmation.js';
import { type Draft, type Evaluated, evaluated, type SeenContents } from './draft.js';
import { driftOf } from './drift.js';
import { type Edit, edited, fitted } from './edits.js';
import { lastSeenOf, namer } from './last-seen.js';
import { damageTo, type Notice } from './notices.js';
import { isDecided } from './shown.js';
import { reordered, type Start, started, withDefaults } from './starts.js';

/** What only the reply to one request can tell. */
export interface Report {
  /** What the catalog had done to the draft before. */
  readonly changes: Notice[];
  /** The choices that the request replaced or gave up. A new draft has no such list. */
  readonly dropped?: OptionIdentity[];
  readonly stays?: Staying;
}

/** The next version of a draft, with what follows from it. */
export interface Outcome {
  readonly configuration: DraftConfiguration;
  readonly today: Evaluated;
  readonly report: Report;
}

export type DraftConfiguration = ProductConfiguration<Draft>;
export type ConfirmedConfiguration = ProductConfiguration<Confirmation>;

type Heading = Pick<ProductConfiguration, 'id' | 'product'>;

function draftOf(
  today: Evaluated,
  configurator: Configurator,
  expiresAt: Date,
  before?: SeenContents,
): Draft {
  const lastSeen = lastSeenOf(today, namer(configurator, before));
  return { status: 'draft', ...today.contents, lastSeen, expiresAt };
}

/** Leaves out a call for another choice that has now been made, and totals in a currency that has been left. */
function stillTrue(drift: Notice[], before: Evaluated, after: Evaluated): Notice[] {
  return drift.filter(({ code }) => {
    if (code === 'RULES_CHANGED') return !isDecided(after.evaluation);
    return code !== 'PRICE_CHANGED' || before.contents.currency === after.contents.currency;
  });
}

/**
 * One shopper's way through one product: a draft, and in the end a confirmation. It is immutable. A change gives
 * the next version or refuses, so only the catalog can break a draft, and nothing broken is confirmed.
 */
export class ProductConfiguration<State extends Draft | Confirmation = Draft | Confirmation> {
  private constructor(
    readonly id: ConfigurationIdentity,
    readonly product: ProductIdentity,
    /** Rises with each change. */
    readonly version: number,
    readonly state: State,
  ) {}

  static async start(
    { id, product }: Heading,
    start: Start,
    configurator: Configurator,
    expiresAt: Date,
  ): Promise<Outcome> {
    const today = await started(configurator, start);
    const configuration = new ProductConfiguration(id, product, 1, draftOf(today, configurator, expiresAt));
    return { configuration, today, report: { changes: [] } };
  }

  /** For the repository: a version that the methods here once gave. */
  static restore<State extends Draft | Confirmation>({
    id,
    product,
    version,
    state,
  }: Heading & Pick<ProductConfiguration<State>, 'version' | 'state'>): ProductConfiguration<State> {
    return new ProductConfiguration(id, product, version, state);
  }

  hasExpired(now: Date): boolean {
    return this.isDraft() && this.state.expiresAt <= now;
  }

  isDraft(): this is DraftConfiguration {
    return this.state.status === 'draft';
  }

  isConfirmed(): this is ConfirmedConfiguration {
    return this.state.status === 'confirmed';
  }

  draftOrRefuse(messages: ServiceMessages): Draft {
    if (this.isDraft()) return this.state;
    throw new Refusal('CONFIGURATION_CONFIRMED', messages.text('draft.confirmed'));
  }

  /** A new draft with these choices. If the catalog no longer takes them, it is broken as any draft can be. */
  async copy(
    id: ConfigurationIdentity,
    start: Start,
    configurator: Configurator,
    expiresAt: Date,
  ): Promise<Outcome> {
    const state: Draft | Confirmation = this.state;
    const original = state.status === 'draft' ? state : await reordered(configurator, state, start.suggest);
    const before = await evaluated(configurator, original);
    const contents = { ...before.contents, suggests: start.suggest ?? original.suggests };
    const changed = await edited(configurator, { ...before, contents }, start);
    const today = start.defaults ? await withDefaults(configurator, changed) : changed;
    const draft = draftOf(today, configurator, expiresAt, original);
    const changes = stillTrue(driftOf(original, configurator, before), before, today);
    return {
      configuration: new ProductConfiguration(id, this.product, 1, draft),
      today,
      report: { changes },
    };
  }

  select(click: Click, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    return this.#click((before) => selected(configurator, before, click), configurator, expiresAt);
  }

  async unselect(click: Click, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    const outcome = await this.#click(
      (before) => unselected(configurator, before, click),
      configurator,
      expiresAt,
    );
    const stays = await whyStays(configurator, outcome.today, click.option);
    return { ...outcome, report: { ...outcome.report, stays } };
  }

  /** An edit is how a broken draft is mended, so its reply does not repeat what was broken. */
  async edit(edit: Edit, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    const before = await evaluated(configurator, this.draftOrRefuse(configurator.messages));
    return this.#become([before, await edited(configurator, before, edit)], [], configurator, expiresAt);
  }

  async confirm(expected: Expected, configurator: Configurator, now: Date): Promise<ConfirmedConfiguration> {
    const { messages } = configurator;
    const draft = this.draftOrRefuse(messages);
    configurator.checkCurrency(draft.currency);
    const today = await fitted(configurator, draft, await evaluated(configurator, draft));
    checkContents(today.shown, expected, messages);
    const confirmation = confirmationOf(this, today, draft.quantities, configurator, now);
    checkTotal(confirmation, expected, messages);
    return this.#next(confirmation);
  }

  async #click(
    step: (before: Evaluated) => Promise<Evaluated>,
    configurator: Configurator,
    expiresAt: Date,
  ): Promise<Outcome> {
    const draft = this.draftOrRefuse(configurator.messages);
    const before = await evaluated(configurator, draft);
    const after = await step(before);
    return this.#become(
      [before, after],
      await damageTo(draft, configurator, before),
      configurator,
      expiresAt,
    );
  }

  #become(
    [before, today]: readonly [Evaluated, Evaluated],
    damage: Notice[],
    configurator: Configurator,
    expiresAt: Date,
  ): Outcome {
    const draft = this.draftOrRefuse(configurator.messages);
    const changes = [...damage, ...stillTrue(driftOf(draft, configurator, before), before, today)];
    // A choice that is still implied or suggested is still charged, and so is not called dropped.
    const { options } = draft.selections
      .without(today.contents.selections.options)
      .without(today.shown.options);
    const configuration = this.#next(draftOf(today, configurator, expiresAt, draft));
    return { configuration, today, report: { changes, dropped: [...options] } };
  }

  #next<Next extends Draft | Confirmation>(state: Next): ProductConfiguration<Next> {
    return new ProductConfiguration(this.id, this.product, this.version + 1, state);
  }
}
