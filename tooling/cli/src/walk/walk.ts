import { folded } from '@configurator/catalog-files/parsing/names.js';
import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Form } from '@configurator/contracts';
import { identified, OptionIdentity, Selections } from '@configurator/shared-kernel';
import { tell } from '../shell/terminal.js';
import { type Answer, type Move, readAnswer } from './answers.js';
import type { Basket, Suggesting } from './basket.js';
import type { Dialogue } from './dialogue.js';
import {
  type Choice,
  choicesOf,
  type FormGroup,
  groupLines,
  HELP,
  isTaken,
  money,
  ranges,
} from './screens.js';

/** Goes through a product's groups, with the whole suggested product and its total always in sight. */
export class Walk {
  private readonly names: Map<string, string>;
  /** Narrows the next list of options. */
  private search = '';

  constructor(
    private readonly basket: Basket,
    private readonly dialogue: Dialogue,
    private readonly form: Form,
  ) {
    this.names = new Map(
      form.groups.flatMap((group) =>
        group.options.map(({ id, name }) => [optionReference(group.id, id), name]),
      ),
    );
  }

  readonly nameOf = (reference: string): string => this.names.get(reference) ?? reference;

  /** Gives the way to fill in what is still open, or 'quit'. */
  async run(): Promise<'done' | 'cheapest' | 'quit'> {
    let evaluation = await this.basket.evaluate();
    tell([this.form.product.name, ...HELP]);
    const visited: number[] = [];
    for (let at = 0, returned = false; ;) {
      const group = this.form.groups[at];
      if (!group) return 'done';
      const isOpen = (choice: Choice): boolean =>
        choice.state === 'selected' ||
        (isTaken(choice) ? choice.option.quantity !== undefined : choice.enabled);
      const isShown =
        !evaluation.suggestion.hidden?.includes(group.id) && choicesOf(group, evaluation).some(isOpen);
      if (!returned && !isShown) {
        at++;
        continue;
      }
      const move = await this.step(group, evaluation);
      if (move === 'done' || move === 'cheapest' || move === 'quit') return move;
      if (move === 'next') visited.push(at++);
      if (move === 'back') at = visited.pop() ?? at;
      returned = move !== 'next';
      evaluation = await this.basket.evaluate();
    }
  }

  private async step(group: FormGroup, evaluation: Suggesting): Promise<Move> {
    tell(groupLines(group, evaluation, this.nameOf, this.search));
    this.search = '';
    const { price, assumed } = evaluation.suggestion;
    const total = price ? `${assumed ? 'from ' : ''}${money(price.total, price.currency)} ` : '';
    const choices = choicesOf(group, evaluation);
    const answer = readAnswer(await this.dialogue.ask(`${total}>`), choices);
    if (typeof answer === 'string') return answer;
    if (answer.choice) return this.act(group, answer.choice, answer);
    const { text } = answer;
    if (text === '?' || text === 'help') tell(HELP);
    else if (choices.some(({ option }) => folded(option.name).includes(folded(text)))) this.search = text;
    else tell([`There is no "${text}" here.`, ...HELP]);
    return 'stay';
  }

  private async act(group: FormGroup, choice: Choice, { verb, quantity }: Answer): Promise<Move> {
    const isChosen = choice.state === 'selected' && quantity === undefined;
    if (verb === 'why') tell([await this.basket.explain(choice.reference)]);
    else if (verb === undefined && isChosen && group.max === 1 && group.min === 1) return 'next';
    else if (verb === 'no' || isChosen) await this.takeBack(choice);
    else if (await this.choose(group, choice, quantity)) {
      const wantsQuantity = choice.option.quantity !== undefined && quantity === undefined;
      return group.max === 1 && !wantsQuantity ? 'next' : 'stay';
    }
    return 'stay';
  }

  /** What is taken back must not return as a suggestion. */
  private async takeBack({ reference, option }: Choice): Promise<void> {
    const { basket } = this;
    basket.change(basket.withSelections(basket.choices.selections.filter((each) => each !== reference)));
    const after = (await basket.evaluate()).options[reference];
    if (after?.suggested) basket.change({ declined: [...basket.choices.declined, reference] });
    else if (after?.state === 'implied')
      tell([`You still have ${option.name}. ${await basket.explain(reference)}`]);
  }

  /** False if the shopper has to think again. */
  private async choose(group: FormGroup, choice: Choice, quantity: number | undefined): Promise<boolean> {
    const { basket } = this;
    const before = basket.choices;
    const option = identified<OptionIdentity>(choice.reference);
    const offered = { id: OptionIdentity.groupOf(option), max: group.max };
    const chosen = Selections.of(identified<OptionIdentity[]>(basket.choices.selections));
    if (choice.state === 'blocked') {
      tell([await basket.explain(option)]);
      const repair = await basket.repair(chosen.makingRoomIn([offered]).options, option);
      const losses = [
        ...repair.dropped.map(this.nameOf),
        ...(repair.undeclined ?? []).map((each) => `doing without ${this.nameOf(each)}`),
        ...(repair.droppedQuantities ?? []).map((each) => `your quantity of ${this.nameOf(each)}`),
      ];
      if (!(await this.dialogue.agrees(`Give up ${losses.join(', ')} for ${choice.option.name}?`)))
        return false;
      basket.accept(repair);
    } else if (!chosen.has(option))
      basket.change(basket.withSelections(chosen.with(option, offered).options));
    if (quantity === undefined || (await this.setQuantity(choice, quantity))) return true;
    basket.change(before);
    return false;
  }

  private async setQuantity({ reference, option }: Choice, quantity: number): Promise<boolean> {
    const { basket } = this;
    const { allowed = option.quantity ? [[option.quantity.min, option.quantity.max]] : [] } =
      (await basket.evaluate()).options[reference] ?? {};
    const fits = allowed.some(([from = 0, to = 0]) => from <= quantity && quantity <= to);
    if (fits) basket.change({ quantities: { ...basket.choices.quantities, [reference]: quantity } });
    else if (option.quantity)
      tell([`With your other choices, you can have ${ranges(allowed)} of ${option.name}.`]);
    else tell([`${option.name} has no quantity.`]);
    return fits;
  }
}
