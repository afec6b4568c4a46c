import type { OptionGroupIdentity } from '@configurator/shared-kernel';
import type { Suggestion as EngineSuggestion } from '../engine/index.js';
import type { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { NumberedGroup, NumberedOption } from '../resolved-product/option-index.js';
import { hiddenIn } from './contents.js';
import { settled } from './engine-client.js';
import { finish, type Finished } from './finished.js';
import { type InputState, inputStates } from './inputs.js';
import type { AllowedValues } from './numbers.js';
import type { Question } from './question.js';

/** The completion that breaks the fewest defaults, then has the fewest options, then costs least. */
export interface Suggestion extends Finished {
  readonly hidden?: OptionGroupIdentity[];
  readonly inputStates?: Record<string, InputState>;
}

export interface Suggested {
  readonly suggestion: Suggestion;
  readonly configuration: KnownConfiguration;
  /** The groups where it had to pick, and had no default to go by. */
  readonly open: OptionGroupIdentity[];
  /** Its cost now, and after a click on each option. Absent without prices, and from the search. */
  readonly costs?: Pick<Required<EngineSuggestion>, 'cost' | 'ifChosen'>;
}

function defaultInForce(
  { defaults }: NumberedGroup,
  configuration: KnownConfiguration,
): readonly NumberedOption[] {
  return defaults.find(({ when }) => configuration.holds(when))?.options ?? [];
}

/** For consistent choices, whose selected and implied options are `held`. */
export async function suggest(
  asked: Question,
  held: KnownConfiguration,
  allowed: AllowedValues,
): Promise<Suggested> {
  const question = asked.withInputDefaults();
  const { engine, terms, wording, choices, selections, ruledOut } = question;
  const { wishes } = terms.objectives.for(choices.inputs);
  const { options, filling, cost, ifChosen } = settled(
    await engine.suggest(selections.offered, wishes, ruledOut),
  );
  if (!options || !filling)
    throw new Error('The engine calls the choices consistent, and finds no completion.');
  const [finished, configuration] = finish(question, { options, filling });
  const open = configuration.options
    .filter(
      ({ number, group }) => !held.members.has(number) && defaultInForce(group, configuration).length === 0,
    )
    .map(({ group }) => group.id);
  return {
    suggestion: Object.assign(finished, {
      hidden: hiddenIn(configuration),
      inputStates: inputStates(wording, configuration, choices.inputs, allowed.inputs, terms.list),
    }),
    configuration,
    open: [...new Set(open)],
    costs: terms.calculator && ifChosen && { cost, ifChosen },
  };
}
