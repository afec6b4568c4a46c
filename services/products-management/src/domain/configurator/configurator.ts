import type { Analysis, Completion, Explanation, Repair, Validation } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Advisor, Assessment, Choices, OfferedInput, OfferedOption } from '../configuration/advisor.js';
import type { NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { analyse } from './analysis.js';
import { complete } from './complete.js';
import { evaluate } from './evaluate.js';
import { explain } from './explain.js';
import { valueFault, valueText } from './inputs.js';
import { fitting, repair } from './repair.js';
import { settled, type EngineClient } from './engine-client.js';
import { validate } from './validate.js';
import type { Wording } from './wording.js';

/** Every question about one compiled product, at one revision and in one language. */
export class Configurator implements Advisor {
  readonly wording: Wording;
  readonly revision: number;
  readonly #engine: EngineClient;

  constructor(wording: Wording, engine: EngineClient, revision: number) {
    this.wording = wording;
    this.revision = revision;
    this.#engine = engine;
  }

  get resolved(): ResolvedProduct {
    return this.wording.resolved;
  }

  get productName(): string {
    return this.wording.productName;
  }

  get currencies(): string[] {
    return this.resolved.currencies;
  }

  defaults(): string[] {
    return this.resolved.optionIndex.defaults.map(({ reference }) => reference);
  }

  option(reference: string): OfferedOption | undefined {
    const { resolved, language } = this.wording;
    const option = resolved.optionIndex.option(reference);
    if (!option) return undefined;
    const { source, group } = option;
    return {
      name: language.name(source),
      group: group.source.id,
      groupName: language.name(group.source),
      replaces: group.max === 1,
      retired: source.retired ?? false,
      requires: (source.requires ?? []).map(({ anyOf }) => anyOf),
    };
  }

  input(id: string): OfferedInput | undefined {
    const { resolved, language } = this.wording;
    const input = resolved.product.inputs?.find((each) => each.id === id);
    if (!input) return undefined;
    return {
      name: language.name(input),
      fault: (value) => valueFault(input, value, language),
      text: (value) => valueText(input, value, language),
    };
  }

  variantSelections(id: string): readonly string[] | undefined {
    return this.resolved.variants.find((variant) => variant.id === id)?.selections;
  }

  validate(choices: Choices): Validation {
    return validate(this.wording, choices);
  }

  assess(choices: Choices): Promise<Assessment> {
    return evaluate(this.wording, this.#engine, choices);
  }

  async explain(selections: readonly string[], option: string): Promise<Explanation> {
    return explain(this.wording, this.#engine, selections, this.#offered(option));
  }

  async repair(selections: readonly string[], option?: string): Promise<Repair | undefined> {
    const keep = option === undefined ? undefined : this.#offered(option);
    return repair(this.resolved.optionIndex, this.#engine, selections, keep);
  }

  fitting(selections: readonly string[], wishes: readonly string[]): Promise<string[]> {
    return fitting(this.resolved.optionIndex, this.#engine, selections, wishes);
  }

  complete(choices: Choices, prefer: 'defaults' | 'cheapest'): Promise<Completion> {
    return complete(this.wording, this.#engine, choices, prefer);
  }

  async count(selections: readonly string[]): Promise<bigint> {
    const { offered, notOffered } = this.resolved.optionIndex.read(selections);
    return notOffered.length > 0 ? 0n : settled(await this.#engine.ask('count', offered));
  }

  analyse(hasTime: () => boolean): Promise<Analysis> {
    return analyse(this.wording, this.#engine, hasTime);
  }

  #offered(reference: string): NumberedOption {
    const option = this.resolved.optionIndex.option(reference);
    if (option) return option;
    throw new Refusal('UNEXPECTED_OPTION', this.wording.notOffered(reference).message, { option: reference });
  }
}
