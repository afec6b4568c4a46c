import type { Form, Input } from '@configurator/contracts';
import type { Language } from '../resolved-product/language.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';

type Show = Language['shown'];

function inputForm(input: Input, shown: Show): Form['inputs'][number] {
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

export function formOf(resolved: ResolvedProduct, shown: Show): Omit<Form, 'formVersion'> {
  const { product, optionIndex, variants, currencies } = resolved;
  const defaults = new Set(optionIndex.defaults);
  return {
    product: shown(product),
    currencies,
    groups: optionIndex.groups.map(({ source, min, max, options }) => ({
      ...shown(source),
      min,
      max,
      default: options.filter((option) => defaults.has(option)).map((option) => option.source.id),
      options: options.map(({ source: option }) => ({
        ...shown(option),
        requires: option.requires,
        retired: option.retired,
      })),
    })),
    inputs: (product.inputs ?? []).map((input) => inputForm(input, shown)),
    variants: variants.map((variant) => ({
      ...shown(variant),
      sku: variant.sku,
      selections: variant.selections,
    })),
  };
}
