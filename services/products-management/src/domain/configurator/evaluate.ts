import { State } from '../engine/index.js';
import { OptionSet } from '../resolved-product/option-set.js';
import type { PriceCalculator } from '../pricing/price-calculator.js';
import type { Choices } from './answers.js';
import { whyInconsistent } from './conflicts.js';
import { inputStates } from './inputs.js';
import { Evaluation } from './evaluation.js';
import type { EngineClient } from './engine-client.js';
import { optionsIn, statesOf, undecidedIn } from './states.js';
import type { Wording } from './wording.js';

export async function evaluate(
  wording: Wording,
  engine: EngineClient,
  calculator: PriceCalculator | undefined,
  choices: Choices,
): Promise<Evaluation> {
  const { resolved, language } = wording;
  const { optionIndex } = resolved;
  const selections = optionIndex.read(choices.selections);
  const objective = calculator?.objective(choices.inputs);
  const states = await statesOf(optionIndex, engine, selections, objective?.costs);
  const { consistent, prices } = states;
  const implied = optionsIn(states, State.Implied);
  const held = new OptionSet(optionIndex, selections.offered.concat(implied));
  const complete = consistent && resolved.isValid(held);
  const from = objective && prices && objective.fixed + prices.cheapest;
  const summary = {
    consistent,
    complete,
    price: calculator?.price(held, choices.inputs, language, from),
    conflict: consistent ? undefined : await whyInconsistent(wording, engine, selections),
    inputStates: inputStates(wording, held, choices.inputs),
    undecided: undecidedIn(optionIndex, states),
    ...(complete ? resolved.variantWith(held) : {}),
  };
  return new Evaluation(summary, optionIndex, states, held);
}
