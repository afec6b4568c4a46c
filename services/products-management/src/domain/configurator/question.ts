import type { RuledOut } from '../engine/index.js';
import type { SalesTerms } from '../pricing/sales-terms.js';
import type { NumberedSelections, OptionIndex } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { type Choices, NO_CHOICES } from './answers.js';
import type { EngineClient } from './engine-client.js';
import type { Wording } from './wording.js';

/** A shopper's choices in the engine's numbers, with all that it takes to answer them. */
export class Question {
  readonly resolved: ResolvedProduct;
  readonly optionIndex: OptionIndex;
  readonly selections: NumberedSelections;
  /** The refusals in force, oldest first. One of an option that is selected, or is not offered, says nothing. */
  readonly declined: readonly number[];
  readonly ruledOut: RuledOut;

  constructor(
    readonly wording: Wording,
    readonly engine: EngineClient,
    readonly terms: SalesTerms,
    readonly choices: Choices,
  ) {
    this.resolved = wording.resolved;
    this.optionIndex = wording.resolved.optionIndex;
    this.selections = this.optionIndex.read(choices.selections);
    this.declined = choices.declined?.length ? this.#refusalsInForce(choices.declined) : [];
    this.ruledOut = { withheld: terms.withheld, declined: this.declined };
  }

  /** The same question about other choices. */
  with(changes: Partial<Omit<Choices, 'currency'>>): Question {
    return new Question(this.wording, this.engine, this.terms, { ...this.choices, ...changes });
  }

  /** About what the product can be sold as at all. */
  withoutChoices(): Question {
    return new Question(this.wording, this.engine, this.terms, NO_CHOICES);
  }

  #refusalsInForce(declined: Choices['selections']): number[] {
    const selected = new Set(this.selections.offered);
    return this.optionIndex.read(declined).offered.filter((option) => !selected.has(option));
  }
}
