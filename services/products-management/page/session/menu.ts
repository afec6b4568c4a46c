import type { Form } from '@configurator/contracts';
import { identified, type OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';

/** From here on a group is too long to read, and a reply too long to send whole with each click. */
const THOUSANDS = 200;

type FormGroup = Form['groups'][number];
export type Group = Omit<FormGroup, 'options'> & { readonly options: Option[] };
export type Option = FormGroup['options'][number] & { readonly reference: string; readonly group: Group };
export type Input = Form['inputs'][number];

export interface Step {
  readonly id: string;
  /** Absent for a step that the shop did not name. */
  readonly name?: string;
  readonly description?: string;
  readonly groups: readonly Group[];
  readonly inputs: readonly Input[];
}

function groupOf(source: FormGroup): Group {
  const group: Group = { ...source, options: [] };
  for (const option of source.options) {
    const reference = OptionIdentity.of(identified<OptionGroupIdentity>(group.id), option.id);
    group.options.push({ ...option, reference, group });
  }
  return group;
}

/** The shop's steps, and one for what they leave out. */
function namedSteps({ steps = [], inputs }: Form, groups: readonly Group[]): Step[] {
  const named = steps.map((step) => ({
    ...step,
    groups: step.groups.flatMap((id) => groups.find((group) => group.id === id) ?? []),
    inputs: step.inputs.flatMap((id) => inputs.find((input) => input.id === id) ?? []),
  }));
  const placed = new Set(named.flatMap((step) => [...step.groups, ...step.inputs]));
  const isLeft = (each: Group | Input): boolean => !placed.has(each);
  return [...named, { id: ':rest', groups: groups.filter(isLeft), inputs: inputs.filter(isLeft) }];
}

/** A step for each group. Measurements come first, as prices and limits follow from them. */
function plainSteps({ inputs }: Form, groups: readonly Group[]): Step[] {
  const isMeasurement = ({ kind, required }: Input): boolean => kind === 'number' && required;
  return [
    { id: ':first', groups: [], inputs: inputs.filter(isMeasurement) },
    ...groups.map((group) => ({ id: group.id, name: group.name, groups: [group], inputs: [] })),
    { id: ':last', groups: [], inputs: inputs.filter((input) => !isMeasurement(input)) },
  ];
}

/** A product's form, with its options by reference and its steps. */
export class Menu {
  readonly groups: readonly Group[];
  readonly steps: readonly Step[];
  readonly hasThousands: boolean;
  private readonly options: ReadonlyMap<string, Option>;

  constructor(readonly form: Form) {
    this.groups = form.groups.map(groupOf);
    this.options = new Map(
      this.groups.flatMap(({ options }) => options.map((option) => [option.reference, option])),
    );
    this.steps = (form.steps?.length ? namedSteps : plainSteps)(form, this.groups).filter(
      ({ groups, inputs }) => groups.length + inputs.length > 0,
    );
    this.hasThousands = this.groups.some(({ options }) => options.length > THOUSANDS);
  }

  get optionCount(): number {
    return this.options.size;
  }

  option(reference: string): Option | undefined {
    return this.options.get(reference);
  }

  /** A draft may hold an option that the product has lost. */
  nameOf(reference: string): string {
    return this.option(reference)?.name ?? reference;
  }

  /** Those of `references` that a choice of `option` takes the place of. */
  rivalsOf({ group, reference }: Option, references: readonly string[]): string[] {
    if (group.max !== 1) return [];
    return references.filter(
      (each) =>
        each !== reference &&
        OptionIdentity.belongsTo(identified<OptionIdentity>(each), identified<OptionGroupIdentity>(group.id)),
    );
  }
}
