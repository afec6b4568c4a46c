import type { Evaluation, Form } from '@configurator/contracts';
import {
  identified,
  type OptionGroupIdentity,
  OptionIdentity,
  Selections,
} from '@configurator/shared-kernel';

export type Group = Form['groups'][number];
export type Option = Group['options'][number] & { readonly reference: string; readonly group: Group };
export type Input = Form['inputs'][number];

export function referenceOf(group: Group, id: string): OptionIdentity {
  return OptionIdentity.of(identified<OptionGroupIdentity>(group.id), id);
}

/** A product's form, with its options by reference. */
export class Menu {
  readonly groups: readonly { readonly group: Group; readonly options: readonly Option[] }[];
  private readonly options: ReadonlyMap<string, Option>;

  constructor(readonly form: Form) {
    this.groups = form.groups.map((group) => ({
      group,
      options: group.options.map((option) => ({
        ...option,
        reference: referenceOf(group, option.id),
        group,
      })),
    }));
    this.options = new Map(
      this.groups.flatMap(({ options }) => options.map((option) => [option.reference, option])),
    );
  }

  option(reference: string): Option | undefined {
    return this.options.get(reference);
  }

  /** A draft may hold an option that the product has lost. */
  nameOf(reference: string): string {
    return this.option(reference)?.name ?? reference;
  }

  /** The selections with `reference`, which takes the place of another choice in a single-choice group. */
  adding(selections: readonly string[], reference: string): string[] {
    const option = identified<OptionIdentity>(reference);
    const group = { id: OptionIdentity.groupOf(option), max: this.option(reference)?.group.max ?? Infinity };
    return [...Selections.of(identified<readonly OptionIdentity[]>(selections)).with(option, group).options];
  }
}

/** Whether the option is part of the configuration, by choice or by implication. */
export function isHeld({ options }: Evaluation, reference: string): boolean {
  const state = options[reference]?.state;
  return state === 'selected' || state === 'implied';
}
