import { fail, type Place, quoted } from './faults.js';
import { groupOf, optionReference } from './references.js';

/** Makes texts equal that differ only in letter case, spacing or the way their accents are stored. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

interface Named {
  readonly id: string;
  readonly name: string;
}

export interface NamedGroup extends Named {
  readonly max: number;
  readonly options: readonly Named[];
}

/** Finds things by id or by name, whatever the letter case. */
export class Index<Item> {
  private readonly items = new Map<string, Set<Item>>();

  static of<Item extends Named>(items: readonly Item[] = []): Index<Item> {
    const index = new Index<Item>();
    for (const item of items) index.add(item, item);
    return index;
  }

  add({ id, name }: Named, item: Item): void {
    for (const key of [folded(id), folded(name)])
      this.items.set(key, (this.items.get(key) ?? new Set()).add(item));
  }

  find(text: string): ReadonlySet<Item> {
    return this.items.get(folded(text)) ?? new Set();
  }
}

/** The one thing that a text means. An exact id is never in doubt. */
export function only<Item extends Named>(
  found: ReadonlySet<Item>,
  text: string,
  place: Place,
): Item | undefined {
  const items = [...found];
  const exact = items.find(({ id }) => id === text);
  if (exact || items.length < 2) return exact ?? items[0];
  return ambiguous(
    text,
    items.map(({ id }) => id),
    place,
  );
}

function ambiguous(text: string, ids: readonly string[], place: Place): never {
  return fail(
    place,
    `${quoted(text)} can mean ${ids.slice(0, 5).join(' or ')}. Write the one that is meant.`,
  );
}

/** What the words in a cell refer to. */
export class Names {
  private readonly groups: Index<NamedGroup>;
  private readonly optionsOfGroup = new Map<NamedGroup, Index<Named>>();
  private readonly references = new Index<string>();
  private inputs = new Index<Named>();

  constructor(groups: readonly NamedGroup[]) {
    this.groups = Index.of(groups);
    for (const group of groups) {
      this.optionsOfGroup.set(group, Index.of(group.options));
      for (const option of group.options) this.references.add(option, optionReference(group.id, option.id));
    }
  }

  /** For a product's own formulas, which may name its inputs. */
  withInputs(inputs: readonly Named[] = []): Names {
    return Object.assign(Object.create(this) as Names, { inputs: Index.of(inputs) });
  }

  input(text: string, place: Place): string | undefined {
    return only(this.inputs.find(text), text, place)?.id;
  }

  group(text: string, place: Place): NamedGroup | undefined {
    return only(this.groups.find(text), text, place);
  }

  optionIn(group: NamedGroup, text: string, place: Place): string | undefined {
    const found = this.optionsOfGroup.get(group)?.find(text);
    return found && only(found, text, place)?.id;
  }

  /** As `group:option`, of every option that the text names. */
  candidates(text: string, place: Place): string[] {
    for (const { index } of text.slice(0, 600).matchAll(/[:=/]/g)) {
      const group = this.group(text.slice(0, index).trim(), place);
      const option = group && this.optionIn(group, text.slice(index + 1).trim(), place);
      if (group && option) return [optionReference(group.id, option)];
    }
    return [...this.references.find(text)];
  }

  /** `near` is the group of the option before it in a list, as in "Size: S or M". */
  reference(text: string, place: Place, near?: string): string | undefined {
    const found = this.candidates(text, place);
    if (found.length < 2) return found[0];
    return found.find((each) => groupOf(each) === near) ?? ambiguous(text, found, place);
  }
}

export function unknownOption(text: string, place: Place): never {
  return fail(place, `There is no option ${quoted(text.trim())}. Write its name, or group:option.`);
}
