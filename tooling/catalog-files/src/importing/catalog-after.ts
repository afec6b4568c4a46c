import type { CatalogFile, Product, ProductImportReport } from '@configurator/contracts';
import { priceChangesOf } from '@configurator/products-management/offline';
import { same } from '@configurator/shared-kernel';

export const PRODUCT_KINDS = {
  attributes: 'attribute',
  categories: 'category',
  products: 'product',
  variants: 'variant',
} as const;

export type ProductChange = ProductImportReport['changes'][number];
type Section = keyof typeof PRODUCT_KINDS | 'groups' | 'rules';

export const PRODUCT_SECTIONS = Object.keys(PRODUCT_KINDS) as (keyof typeof PRODUCT_KINDS)[];

type Item = Readonly<Record<string, unknown>> & { readonly id: string; readonly product?: string };

export function keyOf({ id, product }: Item): string {
  return product === undefined ? id : `${product}:${id}`;
}

export function itemsIn(catalog: CatalogFile, section: Section): readonly Item[] {
  return catalog[section] ?? [];
}

function byKey(catalog: CatalogFile, section: Section): Map<string, Item> {
  return new Map(itemsIn(catalog, section).map((item) => [keyOf(item), item]));
}

/** The catalog as it would be after an import. The file's things come first, so pointers into it still hold. */
export function catalogAfter(stored: CatalogFile, file: CatalogFile, prune: boolean): CatalogFile {
  const merged = (section: Section, isPruned: boolean): [Section, Item[]] => {
    const own = byKey(file, section);
    const kept = isPruned ? [] : itemsIn(stored, section).filter((item) => !own.has(keyOf(item)));
    return [section, [...itemsIn(file, section), ...kept]];
  };
  // A file with groups speaks for the rules too.
  const covers = (section: Section): boolean =>
    (file[section] ?? (section === 'rules' ? file.groups : undefined)) !== undefined;
  const sections = (['groups', 'rules', ...PRODUCT_SECTIONS] as const).map((section) =>
    merged(section, prune && covers(section)),
  );
  const future: CatalogFile = {
    format: 1,
    ...Object.fromEntries(sections),
  };
  const products = byKey(future, 'products');
  const ownVariants = new Set(file.variants);
  future.variants = future.variants?.filter(
    (variant) => ownVariants.has(variant) || products.has(variant.product),
  );
  return future;
}

export function productChanges(stored: CatalogFile, future: CatalogFile): ProductChange[] {
  return PRODUCT_SECTIONS.flatMap((section) => {
    const kind = PRODUCT_KINDS[section];
    const [before, after] = [byKey(stored, section), byKey(future, section)];
    const written = [...after].flatMap(([id, item]): ProductChange[] => {
      const old = before.get(id);
      if (!old) return [{ kind, id, action: 'created' }];
      const fields = Object.keys({ ...old, ...item }).filter((field) => !same(old[field], item[field]));
      const prices = fields.includes('prices') ? priceChangesOf(old as Product, item as Product) : [];
      return fields.length > 0
        ? [{ kind, id, action: 'updated', fields, ...(prices.length > 0 && { prices }) }]
        : [];
    });
    const deleted = [...before.keys()].filter((id) => !after.has(id));
    return [...written, ...deleted.map((id): ProductChange => ({ kind, id, action: 'deleted' }))];
  });
}
