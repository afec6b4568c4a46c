import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import { type Allowed, type Costs, State, type States } from '../engine/index.js';
import type { OptionIndex } from '../resolved-product/option-index.js';
import type { OptionState } from './answers.js';
import { settled, type PricedStates } from './engine-client.js';
import type { Question } from './question.js';

/** By the engine's `State`. An option that the search had no time for is still offered. */
export const STATE_NAMES: readonly OptionState[] = [
  'selected',
  'unavailable',
  'implied',
  'available',
  'blocked',
  'available',
];

/** A selection that is not offered leaves no completion, so only a choice that replaces it stays available. */
function blockedByNotOffered(
  optionIndex: OptionIndex,
  notOffered: readonly OptionIdentity[],
  { options, allowed }: States,
): States {
  for (const group of optionIndex.groups) {
    const isWayOut = notOffered.every((option) => Selections.isReplacedIn(group, option));
    for (const { number } of group.options) {
      const state = options[number];
      if (state === State.Selected || state === State.Unavailable) continue;
      if (!isWayOut) options[number] = State.Blocked;
      else if (state === State.Implied) options[number] = State.Available;
    }
  }
  const none = (ranges: Allowed['inputs']): Allowed['inputs'] =>
    new Map([...ranges.keys()].map((key) => [key, []]));
  return {
    consistent: false,
    options,
    allowed: allowed && { quantities: none(allowed.quantities), inputs: none(allowed.inputs) },
  };
}

export async function statesOf(
  { optionIndex, engine, selections: { offered, notOffered }, ruledOut }: Question,
  costs?: Costs,
): Promise<PricedStates> {
  const states = settled(await engine.states(offered, costs, ruledOut));
  return notOffered.length > 0 ? blockedByNotOffered(optionIndex, notOffered, states) : states;
}

export function optionsIn({ options }: States, state: number): number[] {
  const found: number[] = [];
  for (let number = 0; number < options.length; number++) if (options[number] === state) found.push(number);
  return found;
}

/** The options that a search had no time to settle, or undefined if there are none. */
export function undecidedIn(optionIndex: OptionIndex, states: States): OptionIdentity[] | undefined {
  return states.options.includes(State.Undecided)
    ? optionIndex.identities(optionsIn(states, State.Undecided))
    : undefined;
}
