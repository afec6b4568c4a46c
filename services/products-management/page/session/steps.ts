import type { Group, Step } from './menu.js';
import type { Shown } from './shown.js';

export const REVIEW: Step = { id: ':review', groups: [], inputs: [] };

function offersChoice(shown: Shown, group: Group): boolean {
  if (shown.isHidden(group)) return false;
  if (shown.optionsIn(group).some(({ quantity }) => quantity)) return true;
  return group.options.some(({ reference }) => {
    // A reply may leave out the groups of other steps.
    const state = shown.evaluation.options[reference]?.state ?? 'available';
    return state === 'available' || state === 'selected';
  });
}

function hasDecision(shown: Shown, { groups, inputs }: Step): boolean {
  return inputs.some((input) => shown.isVisible(input)) || groups.some((group) => offersChoice(shown, group));
}

/** The steps to walk, the review last. The current one stays, even once nothing is left to decide in it. */
export function stepsAhead(shown: Shown, current?: string): Step[] {
  return [...shown.menu.steps.filter((step) => step.id === current || hasDecision(shown, step)), REVIEW];
}
