import { type OptionGroupIdentity, OptionIdentity } from './identities.js';

/** A group as a product offers it: with `max` 1, a new choice takes the place of the old one. */
interface OfferedGroup {
  readonly id: OptionGroupIdentity;
  readonly max: number;
}

/** A shopper's own options, each once and oldest first. The order matters: a repair gives up the oldest. */
export class Selections {
  static readonly NONE = new Selections(new Set());

  readonly options: readonly OptionIdentity[];
  readonly #members: ReadonlySet<OptionIdentity>;

  private constructor(members: ReadonlySet<OptionIdentity>) {
    this.#members = members;
    this.options = [...members];
  }

  /** An option that is repeated keeps its first place. */
  static of(options: Iterable<OptionIdentity>): Selections {
    return new Selections(new Set(options));
  }

  /** Whether choosing in this group takes the selection out, be it still offered or not. */
  static isReplacedIn(group: OfferedGroup, selection: OptionIdentity): boolean {
    return group.max === 1 && OptionIdentity.belongsTo(selection, group.id);
  }

  has(option: OptionIdentity): boolean {
    return this.#members.has(option);
  }

  /** After a click on an option of this group, which is then the newest. */
  with(option: OptionIdentity, group: OfferedGroup): Selections {
    const kept = this.options.filter((each) => each !== option && !Selections.isReplacedIn(group, each));
    return Selections.of([...kept, option]);
  }

  without(options: Iterable<OptionIdentity>): Selections {
    const members = new Set(this.#members);
    for (const option of options) members.delete(option);
    return new Selections(members);
  }

  /** Without what a choice in each of these groups would replace. */
  makingRoomIn(groups: readonly OfferedGroup[]): Selections {
    const groupsById = new Map(groups.map((group) => [group.id, group]));
    const kept = this.options.filter((selection) => {
      const group = groupsById.get(OptionIdentity.groupOf(selection));
      return !group || !Selections.isReplacedIn(group, selection);
    });
    return Selections.of(kept);
  }
}
