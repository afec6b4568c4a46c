import type { OptionState } from '@configurator/contracts';
import { type Costs, type Prices, State, type States } from '../engine/index.js';
import type { OptionIndex, NumberedGroup, Selections } from '../resolved-product/option-index.js';
import { settled, type EngineClient } from './engine-client.js';

/** By the engine's `State`. An option that the search had no time for is still offered. */
export const STATE_NAMES: readonly OptionState[] = [
  'selected',
  'unavailable',
  'implied',
  'available',
  'blocked',
  'available',
];

/** Whether choosing an option of this group takes the selection out. */
export function isReplacedIn(group: NumberedGroup, selection: string): boolean {
  return group.max === 1 && selection.startsWith(`${group.source.id}:`);
}

/** A stray selection leaves no completion, so only a choice that replaces it stays available. */
function blockedByStrays(
  optionIndex: OptionIndex,
  notOffered: readonly string[],
  { options }: States,
): States {
  for (const group of optionIndex.groups) {
    const isWayOut = notOffered.every((stray) => isReplacedIn(group, stray));
    for (const { number } of group.options) {
      const state = options[number];
      if (state === State.Selected || state === State.Unavailable) continue;
      if (!isWayOut) options[number] = State.Blocked;
      else if (state === State.Implied) options[number] = State.Available;
    }
  }
  return { consistent: false, options };
}

export async function statesOf(
  optionIndex: OptionIndex,
  engine: EngineClient,
  { offered, notOffered }: Selections,
  costs?: Costs,
): Promise<States & { prices?: Prices }> {
  const survey = settled(await engine.ask('survey', offered, costs));
  return notOffered.length > 0 ? blockedByStrays(optionIndex, notOffered, survey) : survey;
}

export function optionsIn({ options }: States, state: number): number[] {
  const found: number[] = [];
  for (let number = 0; number < options.length; number++) if (options[number] === state) found.push(number);
  return found;
}

/** The options that a search had no time to settle, or undefined if there are none. */
export function undecidedIn(optionIndex: OptionIndex, states: States): string[] | undefined {
  return states.options.includes(State.Undecided)
    ? optionIndex.references(optionsIn(states, State.Undecided))
    : undefined;
}
