import { type OptionIdentity, Refusal, refuseIfAny } from '@configurator/shared-kernel';
import type { Option } from '../options/option.js';
import type { PriceCalculators } from '../pricing/price-calculator.js';
import type { Language } from '../resolved-product/language.js';
import type { NumberedGroup, NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Value, Values } from '../values/value.js';
import { analyse, type Analysis } from './analysis.js';
import type { Choices, Repair, Validation } from './answers.js';
import { complete, type Completion } from './complete.js';
import { type EngineClient, settled } from './engine-client.js';
import { evaluate } from './evaluate.js';
import type { Evaluation } from './evaluation.js';
import { explain, type OptionExplanation } from './explain.js';
import { type Form, formOf } from './form.js';
import { unknownInputs, valueFault, valueText } from './inputs.js';
import { fitting, repair } from './repair.js';
import { validate } from './validate.js';
import { Wording } from './wording.js';

/** A product with its prices, and a revision of the catalog that they are true of. */
export interface ProductAtRevision {
  readonly resolved: ResolvedProduct;
  readonly calculators: PriceCalculators;
  readonly revision: number;
}

export interface OfferedOption {
  readonly option: Option;
  readonly group: NumberedGroup;
  readonly name: string;
  readonly groupName: string;
}

export interface OfferedInput {
  readonly name: string;
  /** What is wrong with this value, if anything. */
  fault(value: Value): string | undefined;
  /** The value as a person reads it. */
  text(value: Value): string;
}

/** Answers every question about one product, at one revision and in one language. */
export class Configurator {
  readonly resolved: ResolvedProduct;
  readonly revision: number;
  readonly #calculators: PriceCalculators;
  readonly #engine: EngineClient;
  readonly #wording: Wording;

  constructor(
    { resolved, calculators, revision }: ProductAtRevision,
    engine: EngineClient,
    language: Language,
  ) {
    this.resolved = resolved;
    this.revision = revision;
    this.#calculators = calculators;
    this.#engine = engine;
    this.#wording = new Wording(resolved, language);
  }

  get productName(): string {
    return this.#wording.productName;
  }

  /** The first is the default. */
  get currencies(): string[] {
    return this.resolved.currencies;
  }

  defaults(): OptionIdentity[] {
    return this.resolved.optionIndex.defaults.map(({ identity }) => identity);
  }

  option(identity: OptionIdentity): OfferedOption | undefined {
    const numbered = this.resolved.optionIndex.option(identity);
    if (!numbered) return undefined;
    const { option, group } = numbered;
    const { language } = this.#wording;
    return {
      option,
      group,
      name: language.name(option.definition),
      groupName: language.name(group.definition),
    };
  }

  /** Like `option`, but refuses one that is not offered. */
  offered(option: OptionIdentity): OfferedOption {
    const offered = this.option(option);
    if (offered) return offered;
    throw new Refusal('UNEXPECTED_OPTION', `${this.productName} does not offer "${option}".`, { option });
  }

  input(id: string): OfferedInput | undefined {
    const { language } = this.#wording;
    const input = this.resolved.product.inputs?.find((each) => each.id === id);
    if (!input) return undefined;
    return {
      name: language.name(input),
      fault: (value) => valueFault(input, value, language),
      text: (value) => valueText(input, value, language),
    };
  }

  variantSelections(id: string): readonly OptionIdentity[] | undefined {
    return this.resolved.variants.find((variant) => variant.id === id)?.selections;
  }

  checkCurrency(currency: string | undefined): void {
    if (currency === undefined || this.currencies.includes(currency)) return;
    const details = { currency, currencies: this.currencies };
    throw new Refusal('UNKNOWN_CURRENCY', `${this.productName} has no prices in ${currency}.`, details);
  }

  checkInputsExist(inputs: Values): void {
    refuseIfAny(unknownInputs(this.#wording, inputs));
  }

  form(): Form {
    return formOf(this.resolved, (thing) => this.#wording.language.shown(thing));
  }

  validate(choices: Choices): Validation {
    return validate(this.#wording, this.#calculators.in(choices.currency), choices);
  }

  /** An unknown currency gives no price. */
  evaluate(choices: Choices): Promise<Evaluation> {
    return evaluate(this.#wording, this.#engine, this.#calculators.in(choices.currency), choices);
  }

  async explain(selections: readonly OptionIdentity[], option: OptionIdentity): Promise<OptionExplanation> {
    return explain(this.#wording, this.#engine, selections, this.#numbered(option));
  }

  /** Undefined if no valid configuration has `option`, or if the product has none at all. */
  async repair(selections: readonly OptionIdentity[], option?: OptionIdentity): Promise<Repair | undefined> {
    const keep = option === undefined ? undefined : this.#numbered(option);
    return repair(this.resolved.optionIndex, this.#engine, selections, keep);
  }

  /** The most wishes that fit together with consistent selections. On a tie the earlier ones stay. */
  fitting(
    selections: readonly OptionIdentity[],
    wishes: readonly OptionIdentity[],
  ): Promise<OptionIdentity[]> {
    return fitting(this.resolved.optionIndex, this.#engine, selections, wishes);
  }

  complete(choices: Choices, prefer: 'defaults' | 'cheapest'): Promise<Completion> {
    return complete(this.#wording, this.#engine, this.#calculators.in(choices.currency), choices, prefer);
  }

  async count(selections: readonly OptionIdentity[]): Promise<bigint> {
    const { offered, notOffered } = this.resolved.optionIndex.read(selections);
    return notOffered.length > 0 ? 0n : settled(await this.#engine.count(offered));
  }

  analyse(hasTime: () => boolean): Promise<Analysis> {
    return analyse(this.#wording, this.#engine, hasTime);
  }

  #numbered(option: OptionIdentity): NumberedOption {
    const numbered = this.resolved.optionIndex.option(option);
    if (numbered) return numbered;
    throw new Refusal('UNEXPECTED_OPTION', this.#wording.notOffered(option).message, { option });
  }
}
