import type { Evaluation, Form } from '@configurator/contracts';

export type Group = Form['groups'][number];
export type Option = Group['options'][number] & { readonly reference: string; readonly group: Group };
export type Input = Form['inputs'][number];

/** A product's form, with its options by reference. */
export class Menu {
  readonly groups: readonly { readonly group: Group; readonly options: readonly Option[] }[];
  private readonly options: ReadonlyMap<string, Option>;

  constructor(readonly form: Form) {
    this.groups = form.groups.map((group) => ({
      group,
      options: group.options.map((option) => ({ ...option, reference: `${group.id}:${option.id}`, group })),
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
    const group = this.option(reference)?.group;
    const isReplaced = (each: string): boolean => group?.max === 1 && each.startsWith(`${group.id}:`);
    return [...selections.filter((each) => each !== reference && !isReplaced(each)), reference];
  }
}

/** Whether the option is part of the configuration, by choice or by implication. */
export function isHeld({ options }: Evaluation, reference: string): boolean {
  const state = options[reference]?.state;
  return state === 'selected' || state === 'implied';
}
