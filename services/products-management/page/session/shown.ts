import type { Evaluation, Price, Value } from '@configurator/contracts';
import type { Choices } from './choices.js';
import type { Group, Input, Menu, Option, Step } from './menu.js';
import { own } from './records.js';

/** The product on the screen: a shopper's choices, and all that the service makes of them. */
export class Shown {
  /** Chosen, implied or suggested, in the product's order. */
  readonly options: ReadonlySet<string>;
  readonly price: Price | undefined;
  /** Of the suggestion, where there is one: a suggested option can show a group or a field. */
  readonly whole: Pick<
    Evaluation,
    'hidden' | 'inputStates' | 'leadTimeDays' | 'quantities' | 'variant' | 'sku'
  >;
  private readonly byGroup = new Map<Group, Option[]>();

  constructor(
    readonly menu: Menu,
    readonly choices: Choices,
    readonly evaluation: Evaluation,
  ) {
    const { suggestion, options, implied } = evaluation;
    const following = implied ?? Object.keys(options).filter((each) => options[each]?.state === 'implied');
    this.options = new Set(suggestion?.selections ?? [...choices.selections, ...following]);
    this.whole = suggestion ?? evaluation;
    this.price = suggestion?.price ?? evaluation.price;
    for (const option of [...this.options].flatMap((each) => menu.option(each) ?? []))
      this.byGroup.set(option.group, [...this.optionsIn(option.group), option]);
  }

  optionsIn(group: Group): readonly Option[] {
    return this.byGroup.get(group) ?? [];
  }

  /** Whether the shopper has yet to decide the group. A suggestion only fills in for that. */
  isOpen(group: Group): boolean {
    if (this.isHidden(group)) return false;
    return this.evaluation.open?.includes(group.id) ?? this.optionsIn(group).length < group.min;
  }

  isHidden({ id }: Group): boolean {
    return this.whole.hidden?.includes(id) ?? false;
  }

  isVisible({ id }: Input): boolean {
    return own(this.whole.inputStates, id)?.visible ?? false;
  }

  isTicked({ reference, group }: Option): boolean {
    if (!this.options.has(reference)) return false;
    return !this.evaluation.open?.includes(group.id) || this.isFixed(reference);
  }

  /** Whether it is there by the shopper's choice or as its consequence, and not as a mere suggestion. */
  isFixed(reference: string): boolean {
    const { options, implied } = this.evaluation;
    if (this.choices.selections.includes(reference)) return true;
    return implied?.includes(reference) ?? options[reference]?.state === 'implied';
  }

  /** What a click on an available option does to the total; without suggestions, to the cheapest finish. */
  deltaOf({ reference }: Option): number | undefined {
    const { totalDelta, priceDelta } = this.evaluation.options[reference] ?? {};
    return this.choices.suggest ? totalDelta : priceDelta;
  }

  amountOf(kind: Price['lines'][number]['kind'], id: string): number | undefined {
    return this.price?.lines.find((line) => line.kind === kind && line.id === id)?.amount;
  }

  quantityOf({ reference, quantity }: Option): number {
    return this.whole.quantities?.[reference] ?? quantity?.min ?? 1;
  }

  /** What a suggestion assumes of a blank input, to have a price, is no value. */
  valueOf({ id }: Input): Value | undefined {
    const { inputs, assumed } = this.evaluation.suggestion ?? {};
    const value = own(this.choices.inputs, id) ?? (assumed?.includes(id) ? undefined : own(inputs, id));
    return value === '' ? undefined : value;
  }

  /** What the shopper must still choose or fill in. */
  leftIn({ groups, inputs }: Pick<Step, 'groups' | 'inputs'>): (Group | Input)[] {
    return [
      ...groups.filter((group) => this.isOpen(group)),
      ...inputs.filter(
        (input) => input.required && this.isVisible(input) && this.valueOf(input) === undefined,
      ),
    ];
  }

  get left(): (Group | Input)[] {
    return this.menu.steps.flatMap((step) => this.leftIn(step));
  }

  get isComplete(): boolean {
    const { suggestion, complete } = this.evaluation;
    const { inputStates = {} } = this.whole;
    const isFaulty = Object.values(inputStates).some(({ violation }) => violation?.code === 'INPUT_INVALID');
    return (suggestion !== undefined || complete) && !isFaulty && this.left.length === 0;
  }

  hasExactly(options: readonly string[]): boolean {
    return options.length === this.options.size && options.every((each) => this.options.has(each));
  }
}
