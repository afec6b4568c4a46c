import { expect, it, jest } from '@jest/globals';
import { configuratorOf } from '../configurator/testing/configurators.js';
import { started } from './edits.js';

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
  const { selections, evaluation } = await started(configurator, { defaults: true });
  return { selections: selections.options, consistent: evaluation.summary.consistent };
}
