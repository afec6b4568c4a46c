import { type OptionIdentity, Refusal } from '@configurator/shared-kernel';
import type { Completion as EngineCompletion } from '../engine/index.js';
import type { Quantities } from '../products/definition.js';
import type { Values } from '../values/value.js';
import type { Sold } from './answers.js';
import { blamesShopper, whyInconsistent } from './conflicts.js';
import { settled } from './engine-client.js';
import { finish } from './finished.js';
import type { Question } from './question.js';

export interface Completion extends Sold {
  /** The shopper's own come first. */
  readonly selections: OptionIdentity[];
  /** Each is there for a product that has any. */
  readonly quantities?: Quantities;
  readonly inputs?: Values;
}

export type Preference = 'defaults' | 'cheapest';

/** Without prices every completion is cheapest, so defaults decide. */
async function find(question: Question, prefer: Preference): Promise<EngineCompletion | undefined> {
  const { engine, terms, choices, selections, ruledOut } = question;
  if (selections.notOffered.length > 0) return undefined;
  const { wishes } = terms.objectives.for(choices.inputs);
  if (prefer === 'cheapest' && terms.calculator)
    return settled(await engine.cheapest(selections.offered, wishes.costs, ruledOut));
  const { options, filling } = settled(await engine.suggest(selections.offered, wishes, ruledOut));
  return options && filling && { options, filling };
}

export async function complete(asked: Question, prefer: Preference): Promise<Completion> {
  const question = prefer === 'defaults' ? asked.withInputDefaults() : asked;
  const { resolved, optionIndex, choices } = question;
  const found = await find(question, prefer);
  if (!found) {
    const conflict = await whyInconsistent(question);
    const code = blamesShopper(conflict) ? 'SELECTION_CONFLICT' : 'PRODUCT_NOT_SELLABLE';
    throw new Refusal(code, conflict.message, { conflict });
  }
  const [{ selections, quantities, inputs, price, leadTimeDays, variant, sku }] = finish(question, found);
  return {
    selections: [...new Set([...choices.selections, ...selections])],
    quantities: optionIndex.hasQuantities ? quantities : undefined,
    inputs: resolved.product.inputs?.length ? inputs : undefined,
    price,
    leadTimeDays,
    variant,
    sku,
  };
}
