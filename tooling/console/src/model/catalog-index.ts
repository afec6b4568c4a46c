import { Names } from '@configurator/catalog-files/parsing/names.js';
import {
  anyOptionOf,
  groupOf,
  optionReference,
  splitReference,
} from '@configurator/catalog-files/parsing/references.js';
import { counted } from '@configurator/chassis/page/text.js';
import type { Group, Option, RuleSummary } from '@configurator/contracts';
import type { Entry } from './search.js';
import { describeBounds } from './words.js';

/** The catalog at one revision, by id and as entries to search. */
export class CatalogIndex {
  readonly revision: number;
  readonly groups: readonly Group[];
  readonly rules: readonly RuleSummary[];
  /** By `group:option`. */
  readonly options = new Map<string, Option>();
  readonly groupEntries: readonly Entry[];
  readonly optionEntries: readonly Entry[];
  /** Each group as `group:*`. */
  readonly wildcardEntries: readonly Entry[];
  readonly ruleEntries: readonly Entry[];
  readonly #groups: Map<string, Group>;
  readonly #rules: Map<string, Entry>;
  #names?: Names;

  constructor(revision: number, groups: readonly Group[], rules: readonly RuleSummary[]) {
    this.revision = revision;
    this.groups = groups;
    this.rules = rules;
    this.#groups = new Map(groups.map((group) => [group.id, group]));
    for (const { id, options } of groups)
      for (const option of options) this.options.set(optionReference(id, option.id), option);
    this.groupEntries = groups.map(({ id }) => this.entry(id));
    this.optionEntries = [...this.options.keys()].map((id) => this.entry(id));
    this.wildcardEntries = groups.map(({ id }) => this.entry(anyOptionOf(id)));
    this.ruleEntries = rules.map((rule) => this.#describeRule(rule));
    this.#rules = new Map(this.ruleEntries.map((entry) => [entry.id, entry]));
  }

  /** What typed formulas are read with. It is built when the first is typed. */
  get names(): Names {
    return (this.#names ??= new Names(this.groups));
  }

  group(id: string): Group | undefined {
    return this.#groups.get(id);
  }

  /** Whether a group or `group:option` exists. */
  has(id: string): boolean {
    return this.#groups.has(id) || this.options.has(id);
  }

  rule(id: string): Entry | undefined {
    return this.#rules.get(id);
  }

  /** Names a group, `group:option` or `group:*`; one that is unknown goes by its id. */
  entry(id: string): Entry {
    const whole = this.group(id);
    if (whole) {
      const detail = `${counted(whole.options.length, 'option')} · ${describeBounds(whole)}`;
      return { id, name: whole.name, detail };
    }
    const { group, option } = splitReference(id);
    const owner = this.group(group);
    if (!owner) return { id, name: id, detail: '' };
    const name = option === undefined ? 'Any option' : (this.options.get(id)?.name ?? option);
    return { id, name, detail: owner.name === name ? '' : owner.name };
  }

  /** An option's name with its group's, since names such as "Yes" repeat between groups. */
  fullName(id: string): string {
    const { name, detail } = this.entry(id);
    return groupOf(id) !== id && detail !== '' ? `${name} (${detail})` : name;
  }

  #describeRule({ id, message, kind, groups, rows = 0 }: RuleSummary): Entry {
    const form = kind === 'assert' ? 'Formula' : `Table of ${counted(rows, 'row')}`;
    const names = groups.map((group) => this.group(group)?.name ?? group).join(', ');
    return { id, name: message || id, detail: names === '' ? form : `${form} · ${names}` };
  }
}
