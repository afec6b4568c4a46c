import { afterAll, beforeAll } from '@jest/globals';
import { startSystem, type System, type SystemPlan } from '../../tooling/cli/src/stack/system.js';

export { eventually } from '../../tooling/cli/src/stack/eventually.js';
export { projectPath } from '../../tooling/cli/src/stack/layout.js';
export { startSystem, type System };

/** One system for all the tests of a file or a describe block. Use it only inside tests and hooks. */
export function useSystem(plan: SystemPlan = {}): System {
  let system: System | undefined;
  beforeAll(async () => {
    system = await startSystem(plan);
  });
  afterAll(() => system?.stop());
  return new Proxy({} as System, {
    get(_, name: keyof System) {
      if (system === undefined) throw new Error('The system has not started.');
      const member = system[name];
      return typeof member === 'function' ? member.bind(system) : member;
    },
  });
}
