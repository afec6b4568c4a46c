import { type OptionIdentity, type ProductIdentity, Refusal, Selections } from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Evaluation } from '../configurator/evaluation.js';
import { checkTotal, type ConfigurationIdentity, type Confirmation, confirmationOf } from './confirmation.js';
import { checkConsistent, type Draft, type Evaluated, evaluated, namesOf } from './draft.js';
import { type Edit, edited, type Start, started } from './edits.js';
import { missingFor, repairMeeting, restingOn } from './requirements.js';

export interface Click {
  readonly option: OptionIdentity;
  /** Take the proposal instead of refusing with it. */
  readonly resolve: boolean;
}

/** The next version of a draft, with what follows from it. */
export interface Outcome {
  readonly configuration: ProductConfiguration;
  readonly evaluation: Evaluation;
  /** The choices that the change replaced or gave up. A new draft has no such list. */
  readonly dropped?: OptionIdentity[];
}

export type ConfirmedConfiguration = ProductConfiguration & { readonly state: Confirmation };

function draftOf({ evaluation, ...contents }: Evaluated, names: string[], expiresAt: Date): Draft {
  const { complete, price } = evaluation.summary;
  return { status: 'draft', ...contents, lastSeen: { names, complete, total: price?.total }, expiresAt };
}

/**
 * One shopper's way through one product: a draft, and in the end a confirmation. It is immutable. A change gives
 * the next version or refuses, so only the catalog can break a draft, and nothing broken is confirmed.
 */
export class ProductConfiguration {
  private constructor(
    readonly id: ConfigurationIdentity,
    readonly product: ProductIdentity,
    /** Rises with each change. */
    readonly version: number,
    readonly state: Draft | Confirmation,
  ) {}

  static async start(
    { id, product }: Pick<ProductConfiguration, 'id' | 'product'>,
    start: Start,
    configurator: Configurator,
    expiresAt: Date,
  ): Promise<Outcome> {
    const contents = await started(configurator, start);
    const draft = draftOf(contents, namesOf(configurator, contents.selections.options), expiresAt);
    return {
      configuration: new ProductConfiguration(id, product, 1, draft),
      evaluation: contents.evaluation,
    };
  }

  /** For the repository: a version that the methods here once gave. */
  static restore({
    id,
    product,
    version,
    state,
  }: Pick<ProductConfiguration, 'id' | 'product' | 'version' | 'state'>): ProductConfiguration {
    return new ProductConfiguration(id, product, version, state);
  }

  hasExpired(now: Date): boolean {
    return this.state.status === 'draft' && this.state.expiresAt <= now;
  }

  isConfirmed(): this is ConfirmedConfiguration {
    return this.state.status === 'confirmed';
  }

  draftOrRefuse(): Draft {
    if (this.state.status === 'draft') return this.state;
    throw new Refusal(
      'CONFIGURATION_CONFIRMED',
      'This configuration is confirmed, and can no longer change.',
    );
  }

  async select({ option, resolve }: Click, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    const draft = this.draftOrRefuse();
    const offered = configurator.offered(option);
    if (draft.selections.has(option)) return this.#choose(draft.selections, configurator, expiresAt);

    const missing = await missingFor(configurator, draft, offered.option);
    if (missing.length > 0) {
      const proposal = await repairMeeting(configurator, draft, option, missing);
      if (resolve && proposal)
        return this.#choose(Selections.of(proposal.selections), configurator, expiresAt);
      const needs = missing.map(({ anyOf }) => namesOf(configurator, anyOf).join(' or ')).join(', and ');
      throw new Refusal('OPTION_DEPENDENCIES_MISSING', `${offered.name} needs ${needs}.`, {
        option,
        requires: missing,
        proposal,
      });
    }

    const clicked = await evaluated(configurator, draft, draft.selections.with(option, offered.group));
    if (clicked.evaluation.summary.consistent) return this.#become(clicked, configurator, expiresAt);
    const choices = { ...draft, selections: draft.selections.options };
    const proposal = await configurator.repair(choices, { keep: option });
    if (resolve && proposal) return this.#choose(Selections.of(proposal.selections), configurator, expiresAt);
    const conflict = await configurator.explain(choices, option);
    throw new Refusal('SELECTION_CONFLICT', conflict.message, { option, conflict, proposal });
  }

  async unselect({ option, resolve }: Click, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    const draft = this.draftOrRefuse();
    const name = configurator.option(option)?.name ?? option;
    if (!draft.selections.has(option))
      throw new Refusal('OPTION_NOT_SELECTED', `${name} is not one of your choices.`, { option });

    const dropped = await restingOn(configurator, draft, option);
    const remaining = draft.selections.without([option, ...dropped]);
    if (dropped.length === 0 || resolve) return this.#choose(remaining, configurator, expiresAt);
    const dependents = namesOf(configurator, dropped).join(' and ');
    throw new Refusal(
      'SELECTION_CONFLICT',
      `${dependents} ${dropped.length > 1 ? 'need' : 'needs'} ${name}.`,
      {
        option,
        proposal: { selections: remaining.options, dropped },
      },
    );
  }

  async edit(edit: Edit, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    const draft = this.draftOrRefuse();
    return this.#become(await edited(configurator, draft, edit), configurator, expiresAt);
  }

  async confirm(
    expectedTotal: number | undefined,
    configurator: Configurator,
    now: Date,
  ): Promise<ConfirmedConfiguration> {
    const draft = this.draftOrRefuse();
    configurator.checkCurrency(draft.currency);
    const contents = await evaluated(configurator, draft, draft.selections);
    await checkConsistent(configurator, contents);
    const confirmation = confirmationOf(this, contents, configurator, now);
    checkTotal(confirmation, expectedTotal);
    return this.#next(confirmation) as ConfirmedConfiguration;
  }

  async #choose(selections: Selections, configurator: Configurator, expiresAt: Date): Promise<Outcome> {
    return this.#become(
      await evaluated(configurator, this.draftOrRefuse(), selections),
      configurator,
      expiresAt,
    );
  }

  #become(contents: Evaluated, configurator: Configurator, expiresAt: Date): Outcome {
    const before = this.draftOrRefuse();
    const { selections, evaluation } = contents;
    const draft = draftOf(contents, namesOf(configurator, selections.options, before), expiresAt);
    const dropped = before.selections.options.filter((option) => !selections.has(option));
    return { configuration: this.#next(draft), evaluation, dropped };
  }

  #next(state: Draft | Confirmation): ProductConfiguration {
    return new ProductConfiguration(this.id, this.product, this.version + 1, state);
  }
}
