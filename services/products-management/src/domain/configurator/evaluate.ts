import { State } from '../engine/index.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { whyInconsistent } from './conflicts.js';
import { hiddenIn, layersOf, leadTimeOf, variantOf } from './contents.js';
import { Evaluation } from './evaluation.js';
import { inputStates } from './inputs.js';
import type { Question } from './question.js';
import { optionsIn, statesOf, undecidedIn } from './states.js';
import { suggest } from './suggest.js';

export async function evaluate(question: Question, isSuggesting: boolean): Promise<Evaluation> {
  const { resolved, optionIndex, wording, terms, choices, selections } = question;
  const objective = terms.calculator && terms.objectives.for(choices.inputs);
  const states = await statesOf(question, objective?.wishes.costs);
  const { consistent, prices } = states;
  const implied = optionsIn(states, State.Implied);
  const held = new KnownConfiguration(resolved, selections.offered.concat(implied), choices);
  const complete = consistent && held.isValid();
  const from = objective && prices && objective.fixed + prices.cheapest;
  const suggested = isSuggesting && consistent ? await suggest(question, held) : undefined;
  const summary = {
    consistent,
    complete,
    quantities: optionIndex.hasQuantities ? held.quantities() : undefined,
    price: terms.calculator?.price(held, wording.language, from),
    conflict: consistent ? undefined : await whyInconsistent(question),
    inputStates: inputStates(wording, held, choices.inputs),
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
