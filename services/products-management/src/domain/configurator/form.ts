import type { OptionDefinition, OptionIdentity, Requirement } from '@configurator/shared-kernel';
import type { Input } from '../products/definition.js';
import type { Language } from '../resolved-product/language.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';

type Show = Language['shown'];
type Shown = ReturnType<Show>;

type OptionForm = Shown & { requires?: Requirement[]; retired?: boolean };

type InputForm = Shown & { required: boolean } & (
    | { kind: 'list'; values: Shown[]; multiple?: boolean }
    | { kind: 'text'; minLength?: number; maxLength: number }
    | { kind: 'number'; min: number; max: number; step?: number; unit?: string }
  );

/** What a product offers, with names. */
export interface Form {
  readonly product: Shown;
  readonly currencies: string[];
  readonly groups: (Shown & { min: number; max: number; default: string[]; options: OptionForm[] })[];
  readonly inputs: InputForm[];
  readonly variants: (Shown & { sku: string; selections: OptionIdentity[] })[];
}

/** An option's exclusions show in the states, and not in the form. */
function optionForm(definition: Omit<OptionDefinition, 'excludes'>, shown: Show): OptionForm {
  const { id, name, description, translations, requires, retired, ...rest } = definition;
  rest satisfies Record<string, never>;
  return { ...shown({ id, name, description, translations }), requires, retired };
}

function inputForm(input: Input, shown: Show): InputForm {
  const common = { ...shown(input), required: input.required ?? false };
  if (input.kind === 'list') {
    const values = input.values.map((value) => shown(value));
    return { ...common, kind: input.kind, values, multiple: input.multiple };
  }
  if (input.kind === 'text')
    return { ...common, kind: input.kind, minLength: input.minLength, maxLength: input.maxLength };
  const { kind, min, max, step, unit } = input;
  return { ...common, kind, min, max, step, unit };
}

export function formOf(resolved: ResolvedProduct, shown: Show): Form {
  const { product, optionIndex, variants, currencies } = resolved;
  const defaults = new Set(optionIndex.defaults);
  return {
    product: shown(product),
    currencies,
    groups: optionIndex.groups.map(({ definition, min, max, options }) => ({
      ...shown(definition),
      min,
      max,
      default: options.filter((option) => defaults.has(option)).map(({ option }) => option.definition.id),
      options: options.map(({ option }) => optionForm(option.definition, shown)),
    })),
    inputs: (product.inputs ?? []).map((input) => inputForm(input, shown)),
    variants: variants.map((variant) => ({
      ...shown(variant),
      sku: variant.sku,
      selections: variant.selections,
    })),
  };
}
