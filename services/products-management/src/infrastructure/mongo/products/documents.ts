import { type Migration, pack, SlicedParser, unpack } from '@configurator/chassis';
import {
  attributeSchema,
  categorySchema,
  productSchema,
  productUsageSchema,
  variantSchema,
} from '@configurator/contracts';
import { identified, type ProductIdentity, Refusal, uniquenessKey } from '@configurator/shared-kernel';
import { Binary, BSON, type Collection, type Db, type Document } from 'mongodb';
import { z } from 'zod';
import type { Stamped } from '../../../application/products/ports.js';
import { type Entry, type Kind, SECTIONS } from '../../../domain/product-edits/entries.js';
import type { Product, ProductCard } from '../../../domain/products/product.js';
import { decodeAttribute, decodeCategory, decodeVariant, restoreProduct } from '../../wire/products.js';
import { facetsOf } from './facets.js';
import { historyMigration } from './history-documents.js';

/** A little under MongoDB's 16 MB, as a command wraps the document. */
const MOST_BYTES = 15 * 1024 * 1024;

/**
 * Every document has `_id` (its identity in lower case), `id`, `format`, `stamp` and the packed `body`. The
 * other fields are worked out from the body, for indexes and for readers that need little of it.
 */
export interface Row extends Document {
  _id: string;
  id: string;
}

export const BY_FACET = { facets: 1, _id: 1 } as const;
export const BY_CATEGORY = { categories: 1, _id: 1 } as const;

export function rowsOf(db: Db, kind: Kind): Collection<Row> {
  return db.collection(SECTIONS[kind]);
}

/** Its one document changes whenever an attribute or category does. */
export function taxonomyStampOf(db: Db): Collection<{ _id: string; format: 1; stamp: string }> {
  return db.collection('taxonomy');
}

export const productMigrations: readonly Migration[] = [
  {
    // Databases record this id, so it stays.
    id: 'merchandising-1',
    async up(db): Promise<void> {
      await rowsOf(db, 'product').createIndexes([
        { key: BY_FACET },
        { key: BY_CATEGORY },
        { key: { changed: -1 } },
      ]);
      await rowsOf(db, 'variant').createIndexes([
        { key: { product: 1 } },
        { key: { sku: 1 } },
        { key: { facets: 1 } },
      ]);
      const existing = await db.listCollections({}, { nameOnly: true }).toArray();
      for (const name of [SECTIONS.attribute, SECTIONS.category, taxonomyStampOf(db).collectionName])
        if (!existing.some((collection) => collection.name === name)) await db.createCollection(name);
    },
  },
  historyMigration,
];

const format = z.literal(1);

/** Each reads a body. */
export const ENTRY_SCHEMAS: { [K in Kind]: z.ZodType<Entry<K>> } = {
  attribute: attributeSchema.transform(decodeAttribute),
  category: categorySchema.transform(decodeCategory),
  product: productSchema.transform(restoreProduct),
  variant: variantSchema.transform(decodeVariant),
};

const stampedSchema = z.object({ format, stamp: z.string(), body: z.instanceof(Binary) });
const largeProducts = new SlicedParser(productSchema, 1);
/** Packed, as a table of a few thousand rows is. */
const LARGE_BYTES = 8 * 1024;

export const STAMPED_FIELDS = { format: 1, stamp: 1, body: 1 };

/** A large product is parsed in slices, so that loading it holds up no shopper. */
export async function stampedFrom<K extends Kind>(kind: K, row: Document): Promise<Stamped<Entry<K>>> {
  const { stamp, body } = stampedSchema.parse(row);
  if (kind !== 'product' || body.length() < LARGE_BYTES)
    return { stamp, value: ENTRY_SCHEMAS[kind].parse(unpack(body)) };
  const parsed = await largeProducts.inSlices(unpack(body));
  if (!parsed.success) throw parsed.error;
  return { stamp, value: restoreProduct(parsed.data) as Entry<Kind> as Entry<K> };
}

const cardRowSchema = z.object({
  format,
  card: z
    .string()
    .transform((text): unknown => JSON.parse(text))
    .pipe(
      productSchema.pick({
        id: true,
        name: true,
        description: true,
        translations: true,
        category: true,
        attributes: true,
        status: true,
        image: true,
      }),
    ),
});

export const CARD_FIELDS = { format: 1, card: 1 };

export function cardFrom(row: Document): ProductCard {
  return identified<ProductCard>(cardRowSchema.parse(row).card);
}

export const usageRowSchema = z.object({ format, id: z.string(), usage: productUsageSchema });

/** `listingStamp` is the stamp of the product together with its variants. */
export const stampRowSchema = z.object({
  format,
  id: z.string().transform(identified<ProductIdentity>),
  listingStamp: z.string(),
});

export function productFields(product: Product): Document {
  const { id, name, description, translations, category, attributes, status, image } = product;
  const card: ProductCard = { id, name, description, translations, category, attributes, status, image };
  return {
    card: JSON.stringify(card),
    facets: facetsOf(attributes),
    ...(status === 'draft' && { draft: true }),
  };
}

export function rowOf(id: string, body: object, stamp: string, fields?: Document): Row {
  const row = { _id: uniquenessKey(id), id, format: 1, stamp, body: pack(body), ...fields };
  if (BSON.calculateObjectSize(row) <= MOST_BYTES) return row;
  throw new Refusal('LIMIT_EXCEEDED', `"${id}" is too large: it may take at most 15 MB once stored.`);
}
