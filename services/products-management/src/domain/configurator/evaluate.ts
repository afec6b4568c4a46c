import type { Assessment, Choices } from '../configuration/advisor.js';
import { State } from '../engine/index.js';
import { OptionSet } from '../resolved-product/option-set.js';
import { tariffOf } from '../pricing/price-calculator.js';
import { whyInconsistent } from './conflicts.js';
import { inputStates } from './inputs.js';
import { optionsJson } from './options-json.js';
import type { EngineClient } from './engine-client.js';
import { optionsIn, STATE_NAMES, statesOf, undecidedIn } from './states.js';
import type { Wording } from './wording.js';

export async function evaluate(
  wording: Wording,
  engine: EngineClient,
  choices: Choices,
): Promise<Assessment> {
  const { resolved, language } = wording;
  const { optionIndex } = resolved;
  const selections = optionIndex.read(choices.selections);
  const calculator = tariffOf(resolved, choices.currency);
  const objective = calculator?.objective(choices.inputs);
  const states = await statesOf(optionIndex, engine, selections, objective?.costs);
  const { consistent, prices } = states;
  const implied = optionsIn(states, State.Implied);
  const held = new OptionSet(optionIndex, selections.offered.concat(implied));
  const complete = consistent && resolved.isValid(held);
  const from = objective && prices && objective.fixed + prices.cheapest;
  return {
    summary: {
      consistent,
      complete,
      price: calculator?.price(held, choices.inputs, language, from),
      conflict: consistent ? undefined : await whyInconsistent(wording, engine, selections),
      inputStates: inputStates(wording, held, choices.inputs),
      undecided: undecidedIn(optionIndex, states),
      ...(complete ? resolved.variantWith(held) : {}),
    },
    stateOf: (reference) => STATE_NAMES[states.options[optionIndex.option(reference)?.number ?? -1] ?? -1],
    implied: () => optionIndex.references(implied),
    optionsJson: () => optionsJson(optionIndex, states.options, held, prices),
  };
}
