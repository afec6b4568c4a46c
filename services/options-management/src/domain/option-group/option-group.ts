import {
  type Availability,
  type GroupDefinition,
  LIMITS,
  type OptionDefinition,
  OptionIdentity,
  Refusal,
  refuseIfAny,
} from '@configurator/shared-kernel';
import { changedGroupDetails, changedOptionFields, OPTION_PARTS } from './definition.js';
import { groupFaults, optionFaults } from './invariants.js';

/** Each stamp names the write that last changed that part, so that parts are edited independently. */
interface OptionStamps {
  readonly details: string;
  readonly requirements: string;
  /** Absent until the option first has an availability. */
  readonly availability?: string;
}

export interface GroupStamps {
  readonly details: string;
  /** In the order of the options. */
  readonly options: readonly OptionStamps[];
}

export interface StampedOption {
  readonly definition: OptionDefinition;
  readonly index: number;
  readonly stamps: OptionStamps;
}

/** New values for some fields; `null` removes one. */
export type Patch<Definition> = {
  readonly [Field in Exclude<keyof Definition, 'id'>]?: Definition[Field] | null;
};

function patched<Definition>(definition: Definition, patch: Patch<Definition>): Definition {
  const fields = Object.entries<unknown>({ ...definition, ...patch });
  return Object.fromEntries(fields.filter(([, value]) => value !== null)) as Definition;
}

/**
 * A group with its options, which is never invalid in itself. An edit gives a definition to ask the catalog
 * for, since only that can tell whether its references hold; `revised` then takes on one that was accepted.
 */
export class OptionGroup {
  readonly definition: GroupDefinition;
  /** Its place in the order of creation. */
  readonly position: number;
  readonly stamps: GroupStamps;

  private constructor(definition: GroupDefinition, position: number, stamps: GroupStamps) {
    this.definition = definition;
    this.position = position;
    this.stamps = stamps;
  }

  static create(definition: GroupDefinition, position: number, stamp: string): OptionGroup {
    const empty = new OptionGroup({ ...definition, options: [] }, position, { details: stamp, options: [] });
    return empty.revised(definition, position, stamp);
  }

  static restore(definition: GroupDefinition, position: number, stamps: GroupStamps): OptionGroup {
    return new OptionGroup(definition, position, stamps);
  }

  option(option: OptionIdentity): StampedOption {
    const { id: group, options } = this.definition;
    const id = OptionIdentity.idOf(option);
    const found = this.#optionAt(options.findIndex((each) => each.id === id));
    if (found && OptionIdentity.belongsTo(option, group)) return found;
    throw new Refusal('MISSING_OPTION', `Group "${group}" has no option ${JSON.stringify(id)}.`, {
      group,
      option,
    });
  }

  withDetails(patch: Patch<GroupDefinition>): GroupDefinition {
    return patched(this.definition, patch);
  }

  withOption(option: OptionDefinition): GroupDefinition {
    const { id, options } = this.definition;
    if (options.length >= LIMITS.optionsPerGroup)
      throw new Refusal('LIMIT_EXCEEDED', `A group holds at most ${LIMITS.optionsPerGroup} options.`, {
        group: id,
      });
    return { ...this.definition, options: [...options, option] };
  }

  withOptionChanged(option: OptionIdentity, patch: Patch<OptionDefinition>): GroupDefinition {
    const { definition, index } = this.option(option);
    return { ...this.definition, options: this.definition.options.with(index, patched(definition, patch)) };
  }

  /** Takes those entries that are its own options'. */
  withAvailability(availability: ReadonlyMap<OptionIdentity, Availability>): GroupDefinition {
    const options = this.definition.options.map((option) => {
      const given = availability.get(OptionIdentity.of(this.definition.id, option.id));
      return given ? { ...option, availability: given } : option;
    });
    return { ...this.definition, options };
  }

  withoutOption(option: OptionIdentity): GroupDefinition {
    return { ...this.definition, options: this.definition.options.toSpliced(this.option(option).index, 1) };
  }

  /** Only the parts that differ in `definition` get the new stamp. */
  revised(definition: GroupDefinition, position: number, stamp: string): OptionGroup {
    refuseIfAny([
      ...groupFaults(definition, [], this.definition),
      ...definition.options.flatMap((option, index) =>
        optionFaults(OptionIdentity.of(definition.id, option.id), option, ['options', index]),
      ),
    ]);
    const indexes = new Map(this.definition.options.map(({ id }, index) => [id, index]));
    const options = definition.options.map((option) => {
      const before = this.#optionAt(indexes.get(option.id) ?? -1);
      if (!before)
        return { details: stamp, requirements: stamp, ...(option.availability && { availability: stamp }) };
      const changed = OPTION_PARTS.filter(
        (part) => changedOptionFields(before.definition, option, part).length > 0,
      );
      return changed.reduce((stamps, part) => ({ ...stamps, [part]: stamp }), before.stamps);
    });
    const details =
      changedGroupDetails(this.definition, definition).length === 0 ? this.stamps.details : stamp;
    return new OptionGroup(definition, position, { details, options });
  }

  #optionAt(index: number): StampedOption | undefined {
    const definition = this.definition.options[index];
    const stamps = this.stamps.options[index];
    return definition && stamps && { definition, index, stamps };
  }
}
