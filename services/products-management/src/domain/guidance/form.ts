import type { Form, Input } from '@configurator/contracts';
import type { Language } from '../offering/language.js';
import type { Wording } from './wording.js';

function inputForm(input: Input, language: Language): Form['inputs'][number] {
  const common = { ...language.shown(input), required: input.required ?? false };
  if (input.kind === 'list') {
    const values = input.values.map((value) => language.shown(value));
    return { ...common, kind: input.kind, values, multiple: input.multiple };
  }
  if (input.kind === 'text')
    return { ...common, kind: input.kind, minLength: input.minLength, maxLength: input.maxLength };
  const { kind, min, max, step, unit } = input;
  return { ...common, kind, min, max, step, unit };
}

export function formOf({ offering, language }: Wording): Form {
  const { product, layout, variants, currencies } = offering;
  const defaults = new Set(layout.defaults);
  return {
    product: language.shown(product),
    currencies,
    groups: layout.groups.map(({ source, min, max, options }) => ({
      ...language.shown(source),
      min,
      max,
      default: options.filter((option) => defaults.has(option)).map((option) => option.source.id),
      options: options.map(({ source: option }) => ({
        ...language.shown(option),
        requires: option.requires,
        retired: option.retired,
      })),
    })),
    inputs: (product.inputs ?? []).map((input) => inputForm(input, language)),
    variants: variants.map((variant) => ({
      ...language.shown(variant),
      sku: variant.sku,
      selections: variant.selections,
    })),
  };
}
