import type { CatalogFile } from '@configurator/contracts';
import type { ProductFile } from '../../domain/product-edits/change-request.js';
import { mapInSteps, type Steps } from '../../domain/product-edits/steps.js';
import { decodeAttribute, decodeCategory, decodeProduct, decodeVariant, encodeProduct } from './products.js';

export function* decodeFile({ attributes, categories, products, variants }: CatalogFile): Steps<ProductFile> {
  return {
    attributes: attributes?.map(decodeAttribute),
    categories: categories?.map(decodeCategory),
    products: products && (yield* mapInSteps(products, decodeProduct)),
    variants: variants?.map(({ broken, ...variant }) => ({ ...decodeVariant(variant), broken })),
  };
}

export function encodeFile(file: ProductFile): CatalogFile {
  return { format: 1, ...file, products: file.products?.map(encodeProduct) };
}
