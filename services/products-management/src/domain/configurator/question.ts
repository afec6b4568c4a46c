import type { RuledOut } from '../engine/index.js';
import type { SalesTerms } from '../pricing/sales-terms.js';
import type { NumberedSelections, OptionIndex } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { type Choices, NO_CHOICES } from './answers.js';
import type { EngineClient } from './engine-client.js';
import { givenNumbers } from './numbers.js';
import type { Wording } from './wording.js';

/** A shopper's choices in the engine's numbers, with all that it takes to answer them. */
export class Question {
  readonly resolved: ResolvedProduct;
  readonly optionIndex: OptionIndex;
  readonly selections: NumberedSelections;
  /** The refusals in force, oldest first. One of an option that is selected, or is not offered, says nothing. */
  readonly declined: readonly number[];
  #ruledOut: RuledOut | undefined;

  constructor(
    readonly wording: Wording,
    readonly engine: EngineClient,
    readonly terms: SalesTerms,
    readonly choices: Choices,
    /** The inputs whose values are only their defaults. */
    readonly defaulted: readonly string[] = [],
  ) {
    this.resolved = wording.resolved;
    this.optionIndex = wording.resolved.optionIndex;
    this.selections = this.optionIndex.read(choices.selections);
    this.declined = choices.declined?.length ? this.#refusalsInForce(choices.declined) : [];
  }

  get ruledOut(): RuledOut {
    return (this.#ruledOut ??= {
      withheld: this.terms.withheld,
      declined: this.declined,
      ...givenNumbers(this.resolved, this.choices, this.defaulted),
    });
  }

  /** The same question about other choices. */
  with(changes: Partial<Omit<Choices, 'currency'>>): Question {
    return new Question(this.wording, this.engine, this.terms, { ...this.choices, ...changes });
  }

  /** An input's default stands until the shopper gives a value, be it a blank one, or a rule forbids it. */
  withInputDefaults(): Question {
    const { choices } = this;
    const defaults = (this.resolved.product.inputs ?? []).flatMap(({ id, default: value }) =>
      value === undefined || Object.hasOwn(choices.inputs, id) ? [] : [[id, value] as const],
    );
    if (defaults.length === 0) return this;
    const inputs = { ...Object.fromEntries(defaults), ...choices.inputs };
    return new Question(
      this.wording,
      this.engine,
      this.terms,
      { ...choices, inputs },
      defaults.map(([id]) => id),
    );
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
