import { isDeepStrictEqual } from 'node:util';
import type { CatalogFile, ProductImportReport } from '@configurator/contracts';

export const PRODUCT_KINDS = {
  attributes: 'attribute',
  categories: 'category',
  products: 'product',
  variants: 'variant',
} as const;

export type ProductChange = ProductImportReport['changes'][number];
type Section = keyof typeof PRODUCT_KINDS | 'groups' | 'rules';

export const PRODUCT_SECTIONS = Object.keys(PRODUCT_KINDS) as (keyof typeof PRODUCT_KINDS)[];

type Thing = Readonly<Record<string, unknown>> & { readonly id: string; readonly product?: string };

export function keyOf({ id, product }: Thing): string {
  return product === undefined ? id : `${product}:${id}`;
}

export function thingsIn(catalog: CatalogFile, section: Section): readonly Thing[] {
  return catalog[section] ?? [];
}

function byKey(catalog: CatalogFile, section: Section): Map<string, Thing> {
  return new Map(thingsIn(catalog, section).map((thing) => [keyOf(thing), thing]));
}

/** The catalog as it would be after an import. The file's things come first, so pointers into it still hold. */
export function prospectOf(stored: CatalogFile, file: CatalogFile, prune: boolean): CatalogFile {
  const merged = (section: Section, isPruned: boolean): [Section, Thing[]] => {
    const own = byKey(file, section);
    const kept = isPruned ? [] : thingsIn(stored, section).filter((thing) => !own.has(keyOf(thing)));
    return [section, [...thingsIn(file, section), ...kept]];
  };
  // A file with groups speaks for the rules too.
  const covers = (section: Section): boolean =>
    (file[section] ?? (section === 'rules' ? file.groups : undefined)) !== undefined;
  const sections = (['groups', 'rules', ...PRODUCT_SECTIONS] as const).map((section) =>
    merged(section, prune && covers(section)),
  );
  const prospect: CatalogFile = {
    format: 1,
    ...Object.fromEntries(sections),
  };
  const products = byKey(prospect, 'products');
  const ownVariants = new Set(file.variants);
  prospect.variants = prospect.variants?.filter(
    (variant) => ownVariants.has(variant) || products.has(variant.product),
  );
  return prospect;
}

export function productChanges(stored: CatalogFile, prospect: CatalogFile): ProductChange[] {
  return PRODUCT_SECTIONS.flatMap((section) => {
    const kind = PRODUCT_KINDS[section];
    const [before, after] = [byKey(stored, section), byKey(prospect, section)];
    const written = [...after].flatMap(([id, thing]): ProductChange[] => {
      const old = before.get(id);
      if (!old) return [{ kind, id, action: 'created' }];
      const fields = Object.keys({ ...old, ...thing }).filter(
        (field) => !isDeepStrictEqual(old[field], thing[field]),
      );
      return fields.length > 0 ? [{ kind, id, action: 'updated', fields }] : [];
    });
    const deleted = [...before.keys()].filter((id) => !after.has(id));
    return [...written, ...deleted.map((id): ProductChange => ({ kind, id, action: 'deleted' }))];
  });
}
