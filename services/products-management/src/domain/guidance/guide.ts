import type { Analysis, Completion, Explanation, Repair, Validation } from '@configurator/contracts';
import { Refusal } from '@configurator/contracts/language';
import type { Advisor, Assessment, Choices, OfferedInput, OfferedOption } from '../configuration/advisor.js';
import type { NumberedOption } from '../offering/layout.js';
import type { Offering } from '../offering/offering.js';
import { analyse } from './analysis.js';
import { complete } from './complete.js';
import { evaluate } from './evaluate.js';
import { explain } from './explain.js';
import { valueFault, valueText } from './inputs.js';
import { fitting, repair } from './repair.js';
import { settled, type Solver } from './solver.js';
import { validate } from './validate.js';
import type { Wording } from './wording.js';

/** Every question about one compiled product, at one revision and in one language. */
export class Guide implements Advisor {
  readonly wording: Wording;
  readonly revision: number;
  readonly #solver: Solver;

  constructor(wording: Wording, solver: Solver, revision: number) {
    this.wording = wording;
    this.revision = revision;
    this.#solver = solver;
  }

  get offering(): Offering {
    return this.wording.offering;
  }

  get productName(): string {
    return this.wording.productName;
  }

  get currencies(): string[] {
    return this.offering.currencies;
  }

  defaults(): string[] {
    return this.offering.layout.defaults.map(({ reference }) => reference);
  }

  option(reference: string): OfferedOption | undefined {
    const { offering, language } = this.wording;
    const option = offering.layout.option(reference);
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
    const { offering, language } = this.wording;
    const input = offering.product.inputs?.find((each) => each.id === id);
    if (!input) return undefined;
    return {
      name: language.name(input),
      fault: (value) => valueFault(input, value, language),
      text: (value) => valueText(input, value, language),
    };
  }

  variantSelections(id: string): readonly string[] | undefined {
    return this.offering.variants.find((variant) => variant.id === id)?.selections;
  }

  validate(choices: Choices): Validation {
    return validate(this.wording, choices);
  }

  assess(choices: Choices): Promise<Assessment> {
    return evaluate(this.wording, this.#solver, choices);
  }

  async explain(selections: readonly string[], option: string): Promise<Explanation> {
    return explain(this.wording, this.#solver, selections, this.#offered(option));
  }

  async repair(selections: readonly string[], option?: string): Promise<Repair | undefined> {
    const keep = option === undefined ? undefined : this.#offered(option);
    return repair(this.offering.layout, this.#solver, selections, keep);
  }

  fitting(selections: readonly string[], wishes: readonly string[]): Promise<string[]> {
    return fitting(this.offering.layout, this.#solver, selections, wishes);
  }

  complete(choices: Choices, prefer: 'defaults' | 'cheapest'): Promise<Completion> {
    return complete(this.wording, this.#solver, choices, prefer);
  }

  async count(selections: readonly string[]): Promise<bigint> {
    const { offered, strays } = this.offering.layout.read(selections);
    return strays.length > 0 ? 0n : settled(await this.#solver.ask('count', offered));
  }

  analyse(hasTime: () => boolean): Promise<Analysis> {
    return analyse(this.wording, this.#solver, hasTime);
  }

  #offered(reference: string): NumberedOption {
    const option = this.offering.layout.option(reference);
    if (option) return option;
    throw new Refusal('UNEXPECTED_OPTION', this.wording.notOffered(reference).message, { option: reference });
  }
}
