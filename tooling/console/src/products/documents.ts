import type { Variant, VariantView } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { Product } from '@configurator/contracts';
import { formOf, type ProductForm, productOf } from '../model/product-form.js';
import type { DocumentKind } from '../state/documents.js';
import type { Version } from '../state/editor.js';
import { productsApi } from '../state/products.js';

function productVersion({ body, etag }: Answer<Product>): Version<ProductForm> {
  return { form: formOf(body), etag };
}

export const PRODUCT: DocumentKind<ProductForm> = {
  noun: 'product',
  get: (product) => productsApi().getProduct({ product }).then(productVersion),
  put: (form, options) =>
    productsApi()
      .putProduct({ product: form.id, body: productOf(form), ...options })
      .then(productVersion),
  asFile: (form) => ({ products: [productOf(form)] }),
};

function variantVersion({ body: { attributes, ...form }, etag }: Answer<VariantView>): Version<Variant> {
  return { form, etag };
}

export function variantsOf(product: string): DocumentKind<Variant> {
  return {
    noun: 'variant',
    get: (variant) => productsApi().getVariant({ product, variant }).then(variantVersion),
    put: (body, options) =>
      productsApi()
        .putVariant({ product, variant: body.id, body, ...options })
        .then(variantVersion),
    asFile: (variant) => ({ variants: [variant] }),
  };
}
