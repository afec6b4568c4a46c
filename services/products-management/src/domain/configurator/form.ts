import type {
  Availability,
  OptionDefinition,
  OptionGroupIdentity,
  Pictured,
} from '@configurator/shared-kernel';
import type { Input } from '../products/definition.js';
import type { Variant } from '../products/variant.js';
import type { Language } from '../resolved-product/language.js';
import type { NumberedGroup } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Layer } from './answers.js';

type Show = Language['shown'];
type Shown = ReturnType<Show>;

type OptionForm = Shown &
  Pictured &
  Pick<OptionDefinition, 'requires' | 'retired' | 'swatch' | 'properties' | 'quantity'> & {
    availability?: Omit<Availability, 'inStock'>;
  };

type GroupForm = Shown & Pictured & { min: number; max: number; default: string[]; options: OptionForm[] };

type InputForm = Shown & { required: boolean; default?: Input['default'] } & (
    | { kind: 'list'; values: Shown[]; multiple?: boolean }
    | { kind: 'text'; minLength?: number; maxLength: number }
    | { kind: 'number'; min: number; max: number; step?: number; unit?: string }
  );

/** What a product offers, with names. */
export interface Form {
  readonly product: Shown & Pictured;
  readonly currencies: string[];
  readonly groups: GroupForm[];
  readonly inputs: InputForm[];
  readonly variants: (Shown & Pick<Variant, 'sku' | 'selections' | 'quantities' | 'inputs'>)[];
  readonly steps?: (Shown & { groups: OptionGroupIdentity[]; inputs: string[] })[];
  readonly layers?: Layer[];
}

function picturesOf({ image, metadata }: Pictured): Pictured {
  return { image, metadata };
}

/** Stock is left out, so that selling out does not make every page fetch the form again. */
function timesOf({ leadTimeDays, from, until }: Availability): OptionForm['availability'] {
  return (leadTimeDays ?? from ?? until) === undefined ? undefined : { leadTimeDays, from, until };
}

/** An option's exclusions show in the states, and its SKU is for the workshop. */
function optionForm(definition: Omit<OptionDefinition, 'excludes' | 'sku'>, shown: Show): OptionForm {
  const { id, name, description, note, translations, ...fields } = definition;
  const { requires, retired, image, metadata, swatch, properties, quantity, availability, ...rest } = fields;
  rest satisfies Record<string, never>;
  return {
    ...shown({ id, name, description, note, translations }),
    requires,
    retired,
    image,
    metadata,
    swatch,
    properties,
    quantity,
    availability: availability && timesOf(availability),
  };
}

function groupForm({ definition, min, max, options, defaults }: NumberedGroup, shown: Show): GroupForm {
  return {
    ...shown(definition),
    ...picturesOf(definition),
    min,
    max,
    default: (defaults.at(-1)?.options ?? []).map(({ option }) => option.definition.id),
    options: options.map(({ option }) => optionForm(option.definition, shown)),
  };
}

function inputForm(input: Input, shown: Show): InputForm {
  const common = { ...shown(input), required: input.required ?? false, default: input.default };
  if (input.kind === 'list') {
    const values = input.values.map((value) => shown(value));
    return { ...common, kind: input.kind, values, multiple: input.multiple };
  }
  if (input.kind === 'text')
    return { ...common, kind: input.kind, minLength: input.minLength, maxLength: input.maxLength };
  const { kind, min, max, step, unit } = input;
  return { ...common, kind, min, max, step, unit };
}

export function formOf(resolved: ResolvedProduct, variants: readonly Variant[], shown: Show): Form {
  const { product, optionIndex, currencies } = resolved;
  return {
    product: { ...shown(product), ...picturesOf(product) },
    currencies,
    groups: optionIndex.groups.map((group) => groupForm(group, shown)),
    inputs: (product.inputs ?? []).map((input) => inputForm(input, shown)),
    variants: variants.map((variant) => {
      const { sku, selections, quantities, inputs } = variant;
      return { ...shown(variant), sku, selections, quantities, inputs };
    }),
    steps: product.steps?.map((step) => ({
      ...shown(step),
      groups: (step.groups ?? []).filter((group) => optionIndex.group(group)),
      inputs: step.inputs ?? [],
    })),
    layers: product.layers?.map(({ image, view }) => ({ image, view })),
  };
}
