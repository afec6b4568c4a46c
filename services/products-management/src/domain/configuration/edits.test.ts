import { catalogFileSchema } from '@configurator/contracts';
import { expect, it } from '@jest/globals';
import { SearchReasoner } from '../engine/index.js';
import { Configurator } from '../configurator/configurator.js';
import { answerWith, type Question, solverOf } from '../configurator/engine-client.js';
import { offeringOf } from '../configurator/testing/configurators.js';
import { Wording } from '../configurator/wording.js';
import { Language } from '../resolved-product/language.js';
import { start } from './edits.js';

/** Every group has a default, and each odd one excludes the one before. `givesUp` names a question that runs out of time. */
async function startFromDefaults(groups: number, givesUp?: Question[0]) {
  const ids = Array.from({ length: groups }, (_, index) => `g${index}`);
  const resolved = offeringOf(
    catalogFileSchema.parse({
      format: 1,
      groups: ids.map((id, index) => ({
        id,
        name: id,
        options: [{ id: 'on', name: 'On', excludes: index % 2 ? [`g${index - 1}:on`] : [] }],
      })),
      products: [{ id: 'p', name: 'P', offers: ids.map((group) => ({ group, default: ['on'] })) }],
    }),
  );
  const reasoner = new SearchReasoner(resolved.model, { milliseconds: 1, now: () => 0 });
  let questions = 0;
  const engine = solverOf('search', (question) => {
    questions++;
    return question[0] === givesUp ? 'unknown' : answerWith(reasoner, question);
  });
  const configurator = new Configurator(new Wording(resolved, new Language()), engine, 1);
  const { choices, assessment } = await start(configurator, { defaults: true });
  return { selections: choices.selections, consistent: assessment.summary.consistent, questions };
}

it('settles clashing defaults with as many questions for 200 groups as for four', async () => {
  const [few, many] = [await startFromDefaults(4), await startFromDefaults(200)];
  expect(few.selections).toEqual(['g0:on', 'g2:on']);
  expect(many.selections).toHaveLength(100);
  expect(many.questions).toBe(few.questions);
});

it('starts from defaults that fit when the search cannot rank them in time', async () => {
  const { selections, consistent } = await startFromDefaults(6, 'repair');
  expect([selections.length, consistent]).toEqual([3, true]);
});
