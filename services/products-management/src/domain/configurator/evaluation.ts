import type { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import { State } from '../engine/index.js';
import type { Quantities } from '../products/definition.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import type { Conflict, Layer, OptionState, Sold } from './answers.js';
import type { PricedStates } from './engine-client.js';
import type { InputState } from './inputs.js';
import type { Question } from './question.js';
import { optionsIn, STATE_NAMES } from './states.js';
import type { Suggested, Suggestion } from './suggest.js';

export interface EvaluationSummary extends Sold {
  /** The selections have a completion. If not, `conflict` says why. */
  readonly consistent: boolean;
  /** The selected and implied options are a valid configuration. */
  readonly complete: boolean;
  /** Of the selected and implied options that have one. */
  readonly quantities?: Quantities;
  readonly conflict?: Conflict;
  readonly inputStates?: Record<string, InputState>;
  readonly hidden?: OptionGroupIdentity[];
  readonly suggestion?: Suggestion;
  readonly open?: OptionGroupIdentity[];
  /** Of the suggestion, if there is one. */
  readonly layers?: Layer[];
  /** What a search had no time to settle. */
  readonly undecided?: OptionIdentity[];
}

/** Where some choices leave the shopper. It makes no object for each option, as there may be thousands. */
export class Evaluation {
  constructor(
    readonly summary: EvaluationSummary,
    readonly question: Question,
    /** By the options' numbers. */
    readonly states: PricedStates,
    /** The selected and implied options. */
    readonly held: OptionSet,
    readonly suggested?: Suggested,
  ) {}

  stateOf(option: OptionIdentity): OptionState | undefined {
    return STATE_NAMES[this.states.options[this.#numberOf(option)] ?? -1];
  }

  /** Whether the option is selected or implied. */
  has(option: OptionIdentity): boolean {
    return this.held.has(this.#numberOf(option));
  }

  /** Whether the suggestion has the option, which is neither selected nor implied. */
  isSuggested(option: OptionIdentity): boolean {
    return !this.has(option) && (this.suggested?.configuration.members.has(this.#numberOf(option)) ?? false);
  }

  implied(): OptionIdentity[] {
    return this.question.optionIndex.identities(optionsIn(this.states, State.Implied));
  }

  #numberOf(option: OptionIdentity): number {
    return this.question.optionIndex.option(option)?.number ?? -1;
  }
}
