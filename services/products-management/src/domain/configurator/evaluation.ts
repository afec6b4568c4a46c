import type { OptionIdentity } from '@configurator/shared-kernel';
import { State } from '../engine/index.js';
import type { OptionIndex } from '../resolved-product/option-index.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import type { Conflict, OptionState, Priced } from './answers.js';
import type { PricedStates } from './engine-client.js';
import type { InputState } from './inputs.js';
import { optionsIn, STATE_NAMES } from './states.js';

export interface EvaluationSummary extends Priced {
  /** The selections have a completion. If not, `conflict` says why. */
  readonly consistent: boolean;
  /** The selected and implied options are a valid configuration. */
  readonly complete: boolean;
  readonly conflict?: Conflict;
  readonly inputStates?: Record<string, InputState>;
  /** What a search had no time to settle. */
  readonly undecided?: OptionIdentity[];
}

/** Where some choices leave the shopper. It makes no object for each option, as there may be thousands. */
export class Evaluation {
  readonly summary: EvaluationSummary;
  readonly optionIndex: OptionIndex;
  /** By the options' numbers. */
  readonly states: PricedStates;
  /** The selected and implied options. */
  readonly held: OptionSet;

  constructor(summary: EvaluationSummary, optionIndex: OptionIndex, states: PricedStates, held: OptionSet) {
    this.summary = summary;
    this.optionIndex = optionIndex;
    this.states = states;
    this.held = held;
  }

  stateOf(option: OptionIdentity): OptionState | undefined {
    return STATE_NAMES[this.states.options[this.optionIndex.option(option)?.number ?? -1] ?? -1];
  }

  /** Whether the option is selected or implied. */
  has(option: OptionIdentity): boolean {
    return this.held.has(this.optionIndex.option(option)?.number ?? -1);
  }

  implied(): OptionIdentity[] {
    return this.optionIndex.identities(optionsIn(this.states, State.Implied));
  }
}
