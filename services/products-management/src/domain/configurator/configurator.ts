import {
  type OptionGroupIdentity,
  type OptionIdentity,
  Refusal,
  refuseIfAny,
} from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { Option } from '../options/option.js';
import type { Quantities } from '../products/definition.js';
import type { Variant } from '../products/variant.js';
import type { Language } from '../resolved-product/language.js';
import type { NumberedGroup, NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { tidied } from '../values/typed-value.js';
import type { Value, Values } from '../values/value.js';
import type { Choices, Reason, Repair, Validation } from './answers.js';
import { complete, type Completion, type Preference } from './complete.js';
import { type EngineClient, settled } from './engine-client.js';
import { evaluate } from './evaluate.js';
import type { Evaluation } from './evaluation.js';
import { explain, type OptionExplanation } from './explain.js';
import { type Form, formOf } from './form.js';
import { unknownInputs, valueFault, valueText } from './inputs.js';
import { Question } from './question.js';
import { type AskedNumbers, fitting, repair } from './repair.js';
import { checkCurrency, groupFaults, quantityFaults } from './request-faults.js';
import type { SalesCalendar, SalesPeriod } from './sales-calendar.js';
import { validate } from './validate.js';
import { Wording } from './wording.js';

/** A product with its stock and prices, and a revision of the catalog that they are true of. */
export interface ProductAtRevision {
  readonly resolved: ResolvedProduct;
  readonly calendar: SalesCalendar;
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
  /** The value as it is judged and priced: a text without the spaces around it. */
  tidy(value: Value): Value;
}

/** Answers every question about one product, at one revision and instant, and in one language. */
export class Configurator {
  readonly resolved: ResolvedProduct;
  readonly revision: number;
  readonly period: SalesPeriod;
  readonly messages: ServiceMessages;
  readonly #engine: EngineClient;
  readonly #wording: Wording;

  /** `instant` is in milliseconds since 1970. */
  constructor(
    { resolved, calendar, revision }: ProductAtRevision,
    engine: EngineClient,
    language: Language,
    instant: number,
  ) {
    this.resolved = resolved;
    this.revision = revision;
    this.period = calendar.at(instant);
    this.messages = language.messages;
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
    throw this.#notOffered(option);
  }

  /** With its group, if the name alone would not tell it apart. */
  name(option: OptionIdentity): string {
    return this.#wording.name(option);
  }

  names(options: readonly OptionIdentity[], joint: 'and' | 'or'): string {
    return this.#wording.names(options, joint);
  }

  /** Why an offered option cannot be sold at present, if it is retired or withheld. */
  withheld(option: OptionIdentity, currency: string | undefined): Reason | undefined {
    const numbered = this.resolved.optionIndex.option(option);
    return numbered && this.#wording.unsold(numbered, this.period.termsIn(currency));
  }

  allowsNegative(currency: string | undefined): boolean {
    return this.period.termsIn(currency).list.allowNegative ?? false;
  }

  quantityFault(option: OptionIdentity, units: number): string | undefined {
    return this.#wording.quantityFault(option, units);
  }

  input(id: string): OfferedInput | undefined {
    const { language } = this.#wording;
    const input = this.resolved.product.inputs?.find((each) => each.id === id);
    if (!input) return undefined;
    return {
      name: language.name(input),
      fault: (value) => valueFault(input, value, language),
      text: (value) => valueText(input, value, language),
      tidy: (value) => tidied(input, value),
    };
  }

  variant(id: string): Variant | undefined {
    return this.resolved.variants.find((variant) => variant.id === id);
  }

  checkCurrency(currency: string | undefined): void {
    checkCurrency(this.#wording, currency);
  }

  checkInputsExist(inputs: Values): void {
    refuseIfAny(unknownInputs(this.#wording, inputs));
  }

  checkQuantities(quantities: Quantities): void {
    refuseIfAny(quantityFaults(this.#wording, quantities));
  }

  checkGroupsExist(groups: readonly OptionGroupIdentity[]): void {
    refuseIfAny(groupFaults(this.#wording, groups));
  }

  form(): Form {
    return formOf(this.resolved, this.period.variants, (thing) => this.#wording.language.shown(thing));
  }

  validate(choices: Choices): Validation {
    return validate(this.question(choices));
  }

  /** An unknown currency gives no price. */
  evaluate(choices: Choices, { suggest = false } = {}): Promise<Evaluation> {
    return this.#ask(choices, (question) => evaluate(question, suggest));
  }

  explain(choices: Choices, option: OptionIdentity): Promise<OptionExplanation> {
    return this.#ask(choices, (question) => explain(question, this.#numbered(option)));
  }

  /** Undefined if nothing that can be sold has `keep` and lacks `forbid`. */
  repair(
    choices: Choices,
    { keep, forbid, asked }: { keep?: OptionIdentity; forbid?: OptionIdentity; asked?: AskedNumbers } = {},
  ): Promise<Repair | undefined> {
    return this.#ask(choices, (question) =>
      repair(question, keep && this.#numbered(keep), forbid && this.#numbered(forbid), asked),
    );
  }

  /** The most wishes that fit together with consistent choices. On a tie the earlier ones stay. */
  fitting(choices: Choices, wishes: readonly OptionIdentity[]): Promise<OptionIdentity[]> {
    return this.#ask(choices, (question) => fitting(question, wishes));
  }

  complete(choices: Choices, prefer: Preference): Promise<Completion> {
    return this.#ask(choices, (question) => complete(question, prefer));
  }

  count(choices: Choices): Promise<bigint> {
    return this.#ask(choices, async ({ engine, selections: { offered, notOffered }, ruledOut }) =>
      notOffered.length > 0 ? 0n : settled(await engine.count(offered, ruledOut)),
    );
  }

  question(choices: Choices): Question {
    return new Question(this.#wording, this.#engine, this.period.termsIn(choices.currency), choices);
  }

  /** An engine is shared by all readers, so its one refusal to a shopper is put into their language here. */
  async #ask<Answer>(choices: Choices, answer: (question: Question) => Promise<Answer>): Promise<Answer> {
    try {
      return await answer(this.question(choices));
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'SEARCH_BUDGET_EXCEEDED') throw error;
      throw new Refusal(error.code, this.messages.text('question.outOfTime'));
    }
  }

  #numbered(option: OptionIdentity): NumberedOption {
    const numbered = this.resolved.optionIndex.option(option);
    if (numbered) return numbered;
    throw this.#notOffered(option);
  }

  #notOffered(option: OptionIdentity): Refusal {
    return new Refusal('UNEXPECTED_OPTION', this.#wording.notOffered(option).message, { option });
  }
}
