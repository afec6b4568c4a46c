import { Refusal } from '@configurator/shared-kernel';
import type { Attribute, AttributeIdentity, CategoryIdentity } from './definitions.js';
import type { Taxonomy } from './taxonomy.js';

interface Range {
  readonly from: number;
  readonly to: number;
}

/** A product meets it with any one of the values, or a number in any one of the ranges. */
export interface AttributeFilter {
  readonly attribute: AttributeIdentity;
  readonly anyOf: readonly (string | Range)[];
}

/** A product must lie below the category and meet the filter of every attribute. */
export interface ProductFilter {
  readonly category?: CategoryIdentity;
  readonly attributes: readonly AttributeFilter[];
  readonly status?: 'active' | 'draft';
}

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const RANGE = new RegExp(String.raw`^(?:(${NUMBER})|(${NUMBER})?\.\.(${NUMBER})?)$`);

function malformed(text: string, hint: string): Refusal {
  const message = `The filter ${JSON.stringify(text)} ${hint}.`;
  return new Refusal('INVALID_REQUEST', message, { parameter: 'attribute' });
}

function unknown(what: string, reference: string): Refusal {
  const message = `There is no ${what} ${JSON.stringify(reference)} to filter by.`;
  return new Refusal('UNKNOWN_REFERENCE', message, { reference });
}

function wantedOf(taxonomy: Taxonomy, attribute: Attribute, value: string): string | Range {
  const text = `${attribute.id}:${value}`;
  if (attribute.kind === 'list' && !taxonomy.valueIds(attribute).has(value)) throw unknown('value', text);
  if (attribute.kind !== 'number') return value;
  const match = RANGE.exec(value);
  if (!match) throw malformed(text, 'needs a number, or a range such as 1..2.5, 1.. or ..2.5');
  const [, exact, from = exact ?? -Infinity, to = exact ?? Infinity] = match;
  if (Number(from) > Number(to)) throw malformed(text, 'starts above its end');
  return { from: Number(from), to: Number(to) };
}

/** Reads filters written as attribute:value or attribute:from..to. */
export function filterOf(
  taxonomy: Taxonomy,
  category: CategoryIdentity | undefined,
  texts: readonly string[],
): ProductFilter {
  if (category !== undefined && !taxonomy.categories.has(category)) throw unknown('category', category);
  const wanted = new Map<AttributeIdentity, (string | Range)[]>();
  for (const text of texts) {
    const colon = text.indexOf(':');
    if (colon < 0) throw malformed(text, 'is not of the form attribute:value');
    const id = text.slice(0, colon);
    const attribute = taxonomy.attributes.get(id);
    if (!attribute) throw unknown('attribute', id);
    wanted.set(attribute.id, [
      ...(wanted.get(attribute.id) ?? []),
      wantedOf(taxonomy, attribute, text.slice(colon + 1)),
    ]);
  }
  return { category, attributes: [...wanted].map(([attribute, anyOf]) => ({ attribute, anyOf })) };
}
