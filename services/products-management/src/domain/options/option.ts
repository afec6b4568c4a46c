import {
  type OptionDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
  type Requirement,
} from '@configurator/shared-kernel';

/** Any collection of chosen options. */
interface Chosen {
  has(option: OptionIdentity): boolean;
}

/** An option of the catalog. It never changes, and all the products that offer it share it. */
export class Option {
  readonly identity: OptionIdentity;
  readonly group: OptionGroupIdentity;
  /** As the shop wrote it. */
  readonly definition: OptionDefinition;

  constructor(group: OptionGroupIdentity, definition: OptionDefinition) {
    this.identity = OptionIdentity.of(group, definition.id);
    this.group = group;
    this.definition = definition;
  }

  get requirements(): readonly Requirement[] {
    return this.definition.requires ?? [];
  }

  get retired(): boolean {
    return this.definition.retired ?? false;
  }

  isEnabledBy(selections: Chosen): boolean {
    return this.unmetBy(selections).length === 0;
  }

  /** The requirements that have no member among the selections. */
  unmetBy(selections: Chosen): Requirement[] {
    return this.requirements.filter(({ anyOf }) => !anyOf.some((needed) => selections.has(needed)));
  }
}
