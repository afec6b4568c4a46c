import type { Product } from '@configurator/contracts';

/** A new name also replaces the translated ones, which would still be the template's. */
export function copyOf(template: Product, id: string, name?: string): Product {
  if (name === undefined) return { ...template, id };
  const { translations = {}, ...rest } = template;
  const kept = Object.entries(translations).flatMap(([language, { description }]) =>
    description === undefined ? [] : [[language, { description }] as const],
  );
  return { ...rest, id, name, ...(kept.length > 0 && { translations: Object.fromEntries(kept) }) };
}
