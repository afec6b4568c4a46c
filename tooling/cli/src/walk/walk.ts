import { Failure } from '@configurator/catalog-files/importing/failure.js';
import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Evaluation, Form } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { folded } from '@configurator/catalog-files/parsing/names.js';
import { identified, OptionIdentity, Selections } from '@configurator/shared-kernel';
import { tell } from '../shell/terminal.js';
import type { Dialogue } from './dialogue.js';
import { type Choice, choicesOf, type FormGroup, groupLines, HELP, isTaken, money } from './screens.js';

type Move = 'stay' | 'next' | 'back' | 'defaults' | 'cheapest' | 'quit';

const COMMANDS = new Map<string | undefined, Move>([
  ...([
    [undefined, 'defaults'],
    ['done', 'defaults'],
    ['cheapest', 'cheapest'],
  ] as const),
  ...([
    ['back', 'back'],
    ['quit', 'quit'],
  ] as const),
]);
const SHORT_COMMANDS = new Map<string, Move>([
  ['b', 'back'],
  ['q', 'quit'],
  ['d', 'defaults'],
]);

/** Goes through a product's groups, and keeps the choices that are made on the way. */
export class Walk {
  private readonly names: Map<string, string>;
  private readonly product: string;
  private chosen: Selections;

  constructor(
    private readonly client: ProductsClient,
    private readonly dialogue: Dialogue,
    private readonly form: Form,
    private readonly currency: string | undefined,
    selections: readonly string[],
  ) {
    this.chosen = Selections.of(identified<readonly OptionIdentity[]>(selections));
    this.product = form.product.id;
    this.names = new Map(
      form.groups.flatMap((group) =>
        group.options.map(({ id, name }) => [optionReference(group.id, id), name]),
      ),
    );
  }

  get selections(): string[] {
    return [...this.chosen.options];
  }

  readonly nameOf = (reference: string): string => this.names.get(reference) ?? reference;

  /** Gives the way to fill in what is still open, or 'quit'. */
  async run(): Promise<'defaults' | 'cheapest' | 'quit'> {
    let evaluation = await this.evaluate();
    tell([this.form.product.name, ...HELP]);
    const visited: number[] = [];
    for (let at = 0, returned = false; ;) {
      const group = this.form.groups[at];
      // Every group has been seen, so a default that was passed over must not come back.
      if (!group) return 'cheapest';
      const isOpen = (choice: Choice): boolean =>
        choice.state === 'selected' || (choice.enabled && !isTaken(choice));
      if (!returned && !choicesOf(group, evaluation).some(isOpen)) {
        at++;
        continue;
      }
      const move = await this.step(group, evaluation);
      if (move === 'defaults' || move === 'cheapest' || move === 'quit') return move;
      if (move === 'next') visited.push(at++);
      if (move === 'back') at = visited.pop() ?? at;
      returned = move !== 'next';
      evaluation = await this.evaluate();
    }
  }

  private async evaluate(): Promise<Evaluation> {
    const { product, selections, currency } = this;
    const { body } = await this.client.evaluate({ product, body: { selections, currency } });
    if (body.consistent) return body;
    throw new Failure(
      'refused',
      'SELECTION_CONFLICT',
      body.conflict?.message ?? 'This product cannot be configured.',
    );
  }

  private async step(group: FormGroup, evaluation: Evaluation): Promise<Move> {
    tell(groupLines(group, evaluation, this.nameOf));
    const { price } = evaluation;
    const answer = await this.dialogue.ask(
      price?.from === undefined ? '>' : `from ${money(price.from, price.currency)} >`,
    );
    const command = COMMANDS.get(answer?.toLowerCase());
    if (command || answer === undefined) return command ?? 'defaults';
    const choices = choicesOf(group, evaluation);
    if (answer === '') return this.goOn(group, choices);
    const [, why, text = ''] = /^(why\s+)?(.*)$/is.exec(answer) ?? [];
    const choice =
      (/^\d+$/.test(text) ? choices[Number(text) - 1] : undefined) ??
      choices.find(({ option, reference }) =>
        [option.id, option.name, reference].map(folded).includes(folded(text)),
      );
    if (choice && !why) return this.choose(group, choice);
    const short = SHORT_COMMANDS.get(answer.toLowerCase());
    if (choice) await this.explain(choice);
    else if (!short)
      tell(answer === '?' || answer === 'help' ? HELP : [`There is no "${text}" here.`, ...HELP]);
    return short ?? 'stay';
  }

  /** A group that must have a choice takes its default, so that later steps show what really fits. */
  private async goOn(group: FormGroup, choices: readonly Choice[]): Promise<Move> {
    if (choices.filter(isTaken).length >= group.min) return 'next';
    const preset = choices.find(
      ({ option, state }) => state === 'available' && group.default.includes(option.id),
    );
    if (preset) return this.choose(group, preset);
    tell(['Left open for now; it is filled in at the end.']);
    return 'next';
  }

  private async explain({ reference: option }: Choice): Promise<void> {
    const { body } = await this.client.explain({
      product: this.product,
      body: { selections: this.selections, option },
    });
    tell([body.message]);
  }

  private async choose(group: FormGroup, choice: Choice): Promise<Move> {
    const { state } = choice;
    const option = identified<OptionIdentity>(choice.reference);
    if (state === 'selected' && group.max === 1 && group.min === 1) return 'next';
    if (state === 'selected') {
      this.chosen = this.chosen.without([option]);
      return 'stay';
    }
    const offered = { id: OptionIdentity.groupOf(option), max: group.max };
    if (state === 'blocked') {
      const selections = [...this.chosen.makingRoomIn([offered]).options];
      await this.explain(choice);
      const { body } = await this.client.repair({ product: this.product, body: { selections, option } });
      const question = `Give up ${body.dropped.map(this.nameOf).join(', ')} for ${choice.option.name}?`;
      if (!(await this.dialogue.agrees(question))) return 'stay';
      this.chosen = Selections.of(identified<OptionIdentity[]>(body.selections));
    } else this.chosen = this.chosen.with(option, offered);
    return group.max === 1 ? 'next' : 'stay';
  }
}
