import type { Group, Option } from '@configurator/contracts';
import { referenceTo } from '@configurator/contracts/language';
import { optionsById } from '../option-group/definition.js';
import { deletedIds, type Plan } from './plan.js';

/** The groups as they would be after a plan: its own, and those stored ones that were looked up for it. */
export class Prospect {
  readonly #groups = new Map<string, Group | undefined>();
  readonly #options = new Map<string, Map<string, Option>>();

  constructor(plan: Plan) {
    for (const id of deletedIds(plan.groups)) this.#groups.set(id, undefined);
    this.learn(plan.groups.edits.map(({ after }) => ({ definition: after })));
  }

  /** Takes in stored groups. Those that were `sought` and not found are known to be absent from now on. */
  learn(found: readonly { definition: Group }[], sought: readonly string[] = []): void {
    for (const { definition: group } of found)
      if (!this.#groups.has(group.id)) this.#groups.set(group.id, group);
    for (const id of sought) if (!this.#groups.has(id)) this.#groups.set(id, undefined);
  }

  unknownAmong(groupIds: readonly string[]): string[] {
    return [...new Set(groupIds)].filter((id) => !this.#groups.has(id));
  }

  group(id: string): Group | undefined {
    return this.#groups.get(id);
  }

  option(reference: string): Option | undefined {
    const { group, option = '' } = referenceTo(reference);
    const options = this.#options.get(group) ?? optionsById(this.group(group));
    if (options.size > 0) this.#options.set(group, options);
    return options.get(option);
  }
}
