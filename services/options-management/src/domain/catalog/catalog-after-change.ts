import {
  type GroupDefinition,
  type OptionDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
} from '@configurator/shared-kernel';
import { optionsById } from '../option-group/definition.js';
import { deletedIds, type Plan } from './plan.js';

/** The groups as they would be after a plan: its own, and those stored ones that were looked up for it. */
export class CatalogAfterChange {
  readonly #groups = new Map<string, GroupDefinition | undefined>();
  readonly #options = new Map<string, Map<string, OptionDefinition>>();

  constructor(plan: Plan) {
    for (const id of deletedIds(plan.groups)) this.#groups.set(id, undefined);
    this.learn(plan.groups.writes.map(({ after }) => ({ definition: after })));
  }

  /** Takes in stored groups. Those that were `sought` and not found are known to be absent from now on. */
  learn(
    found: readonly { definition: GroupDefinition }[],
    sought: readonly OptionGroupIdentity[] = [],
  ): void {
    for (const { definition: group } of found)
      if (!this.#groups.has(group.id)) this.#groups.set(group.id, group);
    for (const id of sought) if (!this.#groups.has(id)) this.#groups.set(id, undefined);
  }

  unknownAmong(groupIds: readonly OptionGroupIdentity[]): OptionGroupIdentity[] {
    return [...new Set(groupIds)].filter((id) => !this.#groups.has(id));
  }

  group(id: OptionGroupIdentity): GroupDefinition | undefined {
    return this.#groups.get(id);
  }

  option(id: OptionIdentity): OptionDefinition | undefined {
    const group = OptionIdentity.groupOf(id);
    const options = this.#options.get(group) ?? optionsById(this.group(group));
    if (options.size > 0) this.#options.set(group, options);
    return options.get(OptionIdentity.idOf(id));
  }
}
