import { Failure } from '@configurator/catalog-files/importing/failure.js';
import type { Evaluation, Repair, Values } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';

export interface Choices {
  readonly selections: string[];
  readonly declined: string[];
  readonly quantities: Record<string, number>;
  readonly inputs: Values;
}

export type Suggesting = Evaluation & Required<Pick<Evaluation, 'suggestion'>>;

function omit<Value>(values: Record<string, Value>, keys: readonly string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
}

/** The shopper's choices, which are kept here and not by the service, and the questions about them. */
export class Basket {
  choices: Choices;

  constructor(
    private readonly client: ProductsClient,
    readonly product: string,
    readonly currency: string | undefined,
    selections: readonly string[],
  ) {
    this.choices = { selections: [...new Set(selections)], declined: [], quantities: {}, inputs: {} };
  }

  /** What these changes would lead to. */
  async try(changes: Partial<Choices>): Promise<Evaluation> {
    const { product, body } = this.question(changes);
    return (await this.client.evaluate({ product, body: { ...body, suggest: true } })).body;
  }

  async evaluate(): Promise<Suggesting> {
    const { suggestion, ...evaluation } = await this.try({});
    if (suggestion) return { ...evaluation, suggestion };
    const message = evaluation.conflict?.message ?? 'This product cannot be configured.';
    throw new Failure('refused', 'SELECTION_CONFLICT', message);
  }

  change(changes: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changes };
  }

  /** Choosing an option ends its refusal, and one that goes takes its quantity along. */
  withSelections(selections: readonly string[]): Choices {
    const { declined, quantities, inputs } = this.choices;
    const gone = this.choices.selections.filter((option) => !selections.includes(option));
    return {
      selections: [...selections],
      declined: declined.filter((option) => !selections.includes(option)),
      quantities: omit(quantities, gone),
      inputs,
    };
  }

  async explain(option: string): Promise<string> {
    const { product, body } = this.question({});
    return (await this.client.explain({ product, body: { ...body, option } })).body.message;
  }

  async repair(selections: readonly string[], option: string): Promise<Repair> {
    const { product, body } = this.question({ selections: [...selections] });
    return (await this.client.repair({ product, body: { ...body, option } })).body;
  }

  accept({ selections, declined = [], droppedQuantities = [] }: Repair): void {
    const { quantities } = this.withSelections(selections);
    this.change({ selections, declined, quantities: omit(quantities, droppedQuantities) });
  }

  /** Chooses the cheapest completion, and declines what the defaults would add to it. */
  async takeCheapest(): Promise<void> {
    const { product, body } = this.question({});
    const { selections } = (await this.client.complete({ product, body: { ...body, prefer: 'cheapest' } }))
      .body;
    this.change({ selections });
    for (;;) {
      const extras = (await this.evaluate()).suggestion.selections.filter(
        (each) => !selections.includes(each),
      );
      if (extras.length === 0) return;
      this.change({ declined: [...this.choices.declined, ...extras] });
    }
  }

  private question(changes: Partial<Choices>): { product: string; body: Choices & { currency?: string } } {
    return { product: this.product, body: { ...this.choices, ...changes, currency: this.currency } };
  }
}
