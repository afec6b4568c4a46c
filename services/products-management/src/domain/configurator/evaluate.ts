import { State } from '../engine/index.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { whyInconsistent } from './conflicts.js';
import { hiddenIn, layersOf, leadTimeOf, variantOf } from './contents.js';
import { Evaluation } from './evaluation.js';
import { inputStates } from './inputs.js';
import { leastQuantities } from './least-quantities.js';
import { allowedValues } from './numbers.js';
import type { Question } from './question.js';
import { optionsIn, statesOf, undecidedIn } from './states.js';
import { suggest } from './suggest.js';

export async function evaluate(question: Question, isSuggesting: boolean): Promise<Evaluation> {
  const { resolved, optionIndex, wording, terms, choices, selections } = question;
  const objective = terms.calculator && terms.objectives.for(choices.inputs);
  const states = await statesOf(question, objective?.wishes.costs);
  const { consistent, prices } = states;
  const implied = optionsIn(states, State.Implied);
  const allowed = allowedValues(resolved, states);
  const quantities =
    allowed.quantities.size > 0 ? await leastQuantities(question, states) : choices.quantities;
  const held = new KnownConfiguration(resolved, selections.offered.concat(implied), {
    ...choices,
    quantities,
  });
  const complete = consistent && held.isValid();
  const from = objective && prices && objective.fixed + prices.cheapest;
  const price = terms.calculator?.price(held, wording.language, from);
  const suggested = isSuggesting && consistent ? await suggest(question, held, allowed) : undefined;
  const summary = {
    consistent,
    complete,
    quantities: optionIndex.hasQuantities ? held.quantities() : undefined,
    price: price && prices?.exact === false ? { ...price, fromExact: false as const } : price,
    conflict: consistent ? undefined : await whyInconsistent(question),
    inputStates: inputStates(wording, held, choices.inputs, allowed.inputs),
    hidden: hiddenIn(held),
    suggestion: suggested?.suggestion,
    open: suggested?.open,
    layers: layersOf(suggested?.configuration ?? held),
    leadTimeDays: leadTimeOf(held),
    undecided: undecidedIn(optionIndex, states),
    ...(complete ? variantOf(held) : {}),
  };
  return new Evaluation(summary, question, states, held.members, suggested);
}
