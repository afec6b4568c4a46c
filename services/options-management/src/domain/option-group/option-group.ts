import type { Group, GroupPatch, Option, OptionPatch, Requirements } from '@configurator/contracts';
import { differingFields, LIMITS, Refusal } from '@configurator/shared-kernel';
import { GROUP_DETAILS, OPTION_DETAILS, optionReference, sameRequirements } from './definition.js';

/** Each stamp names the write that last changed that part, so that parts are edited independently. */
interface OptionStamps {
  readonly details: string;
  readonly requirements: string;
}

export interface GroupStamps {
  readonly details: string;
  /** In the order of the options. */
  readonly options: readonly OptionStamps[];
}

export interface StampedOption {
  readonly definition: Option;
  readonly index: number;
  readonly stamps: OptionStamps;
}

function patched<Thing extends object>(thing: Thing, patch: GroupPatch | OptionPatch): Thing {
  const fields = Object.entries<unknown>({ ...thing, ...patch });
  return Object.fromEntries(fields.filter(([, value]) => value !== null)) as Thing;
}

/**
 * A group with its options, as the catalog holds it. An edit gives a definition to propose, since only the
 * catalog around it can tell whether that is sound; `revised` then takes on one that was accepted.
 */
export class OptionGroup {
  readonly definition: Group;
  /** Its place in the order of creation. */
  readonly position: number;
  readonly stamps: GroupStamps;

  private constructor(definition: Group, position: number, stamps: GroupStamps) {
    this.definition = definition;
    this.position = position;
    this.stamps = stamps;
  }

  static create(definition: Group, position: number, stamp: string): OptionGroup {
    const options = definition.options.map(() => ({ details: stamp, requirements: stamp }));
    return new OptionGroup(definition, position, { details: stamp, options });
  }

  static restore(definition: Group, position: number, stamps: GroupStamps): OptionGroup {
    return new OptionGroup(definition, position, stamps);
  }

  option(id: string): StampedOption {
    return this.#optionAt(this.definition.options.findIndex((option) => option.id === id)) ?? this.#lack(id);
  }

  withDetails(patch: GroupPatch): Group {
    return patched(this.definition, patch);
  }

  withOption(option: Option): Group {
    const { id, options } = this.definition;
    if (options.length >= LIMITS.optionsPerGroup)
      throw new Refusal('LIMIT_EXCEEDED', `A group holds at most ${LIMITS.optionsPerGroup} options.`, {
        group: id,
      });
    return { ...this.definition, options: [...options, option] };
  }

  withOptionDetails(id: string, patch: OptionPatch): Group {
    return this.#replacing(id, (option) => [patched(option, patch)]);
  }

  withRequirements(id: string, requirements: Requirements): Group {
    return this.#replacing(id, (option) => [{ ...option, ...requirements }]);
  }

  withoutOption(id: string): Group {
    return this.#replacing(id, () => []);
  }

  /** Only the parts that differ in `definition` get the new stamp. */
  revised(definition: Group, position: number, stamp: string): OptionGroup {
    const indexes = new Map(this.definition.options.map(({ id }, index) => [id, index]));
    const options = definition.options.map((option) => {
      const before = this.#optionAt(indexes.get(option.id) ?? -1);
      if (!before) return { details: stamp, requirements: stamp };
      const sameDetails = differingFields(before.definition, option, OPTION_DETAILS).length === 0;
      return {
        details: sameDetails ? before.stamps.details : stamp,
        requirements: sameRequirements(before.definition, option) ? before.stamps.requirements : stamp,
      };
    });
    const sameDetails = differingFields(this.definition, definition, GROUP_DETAILS).length === 0;
    const details = sameDetails ? this.stamps.details : stamp;
    return new OptionGroup(definition, position, { details, options });
  }

  #optionAt(index: number): StampedOption | undefined {
    const definition = this.definition.options[index];
    const stamps = this.stamps.options[index];
    return definition && stamps && { definition, index, stamps };
  }

  #replacing(id: string, replace: (option: Option) => Option[]): Group {
    const { definition, index } = this.option(id);
    return {
      ...this.definition,
      options: this.definition.options.toSpliced(index, 1, ...replace(definition)),
    };
  }

  #lack(id: string): never {
    const group = this.definition.id;
    throw new Refusal('MISSING_OPTION', `Group "${group}" has no option ${JSON.stringify(id)}.`, {
      group,
      option: optionReference(this.definition, { id }),
    });
  }
}
