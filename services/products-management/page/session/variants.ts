import { ProblemError } from '@configurator/contracts/client';
import { type Choices, declining } from './choices.js';
import type { Desk } from './desk.js';

/** A variant's choices, and a refusal of each default that would make it something else. */
export async function variantChoices(desk: Desk, before: Choices, id: string): Promise<Choices> {
  const { variants, product } = (await desk.menu()).form;
  const variant = variants.find((each) => each.id === id);
  if (!variant) {
    // As the service says it of a draft, for a shop that listens for the code.
    const detail = `${product.name} has no variant "${id}".`;
    throw new ProblemError({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      code: 'MISSING_VARIANT',
      detail,
      requestId: '',
    });
  }
  const { selections, quantities = {}, inputs } = variant;
  let choices: Choices = {
    ...before,
    selections,
    declined: [],
    quantities,
    inputs: { ...before.inputs, ...inputs },
  };
  while (choices.suggest) {
    const { suggestion } = (await desk.evaluate(choices)).evaluation;
    const added = suggestion?.selections.filter((each) => !selections.includes(each)) ?? [];
    if (added.length === 0) break;
    choices = declining(choices, added);
  }
  return choices;
}
