import type { Assessment, Choices } from '../configuration/advisor.js';
import { State } from '../engine/index.js';
import { OptionSet } from '../offering/option-set.js';
import { tariffOf } from '../pricing/tariff.js';
import { whyInconsistent } from './conflicts.js';
import { inputStates } from './inputs.js';
import { optionsJson } from './options-json.js';
import type { Solver } from './solver.js';
import { optionsIn, STATE_NAMES, statesOf, undecidedIn } from './states.js';
import type { Wording } from './wording.js';

export async function evaluate(wording: Wording, solver: Solver, choices: Choices): Promise<Assessment> {
  const { offering, language } = wording;
  const { layout } = offering;
  const selections = layout.read(choices.selections);
  const tariff = tariffOf(offering, choices.currency);
  const objective = tariff?.objective(choices.inputs);
  const states = await statesOf(layout, solver, selections, objective?.costs);
  const { consistent, prices } = states;
  const implied = optionsIn(states, State.Implied);
  const held = new OptionSet(layout, selections.offered.concat(implied));
  const complete = consistent && offering.isValid(held);
  const from = objective && prices && objective.fixed + prices.cheapest;
  return {
    summary: {
      consistent,
      complete,
      price: tariff?.price(held, choices.inputs, language, from),
      conflict: consistent ? undefined : await whyInconsistent(wording, solver, selections),
      inputStates: inputStates(wording, held, choices.inputs),
      undecided: undecidedIn(layout, states),
      ...(complete ? offering.variantWith(held) : {}),
    },
    stateOf: (reference) => STATE_NAMES[states.options[layout.option(reference)?.number ?? -1] ?? -1],
    implied: () => layout.references(implied),
    optionsJson: () => optionsJson(layout, states.options, held, prices),
  };
}
