import { expect, it, jest } from '@jest/globals';
import { LocalEngine } from '../configurator/local-engine.js';
import { configuratorOf } from '../configurator/testing/configurators.js';
import { started } from './starts.js';

/** Every group has a default, and each odd one excludes the one before. */
async function startFromDefaults(groups: number, engineOverrides = {}) {
  const ids = Array.from({ length: groups }, (_, index) => `g${index}`);
  const file = {
    format: 1 as const,
    groups: ids.map((id, index) => ({
      id,
      name: id,
      options: [{ id: 'on', name: 'On', excludes: index % 2 ? [`g${index - 1}:on`] : [] }],
    })),
    products: [{ id: 'p', name: 'P', offers: ids.map((group) => ({ group, default: ['on'] })) }],
  };
  const configurator = configuratorOf(file, 'search', undefined, engineOverrides);
  const { contents, evaluation } = await started(configurator, { defaults: true });
  return { selections: contents.selections.options, consistent: evaluation.summary.consistent };
}

it('settles clashing defaults with as many questions for 200 groups as for four', async () => {
  const spies = (['states', 'repair', 'complete', 'explain'] as const).map((name) =>
    jest.spyOn(LocalEngine.prototype, name),
  );
  const questions = () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  expect((await startFromDefaults(4)).selections).toEqual(['g0:on', 'g2:on']);
  expect(questions()).toBe(3);
  jest.clearAllMocks();
  expect((await startFromDefaults(200)).selections).toHaveLength(100);
  expect(questions()).toBe(3);
});

it('starts from defaults that fit when the search cannot rank them in time', async () => {
  const { selections, consistent } = await startFromDefaults(6, { repair: () => 'unknown' });
  expect([selections.length, consistent]).toEqual([3, true]);
});
