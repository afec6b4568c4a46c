import type { Caller, Handlers } from '@configurator/chassis';
import type { productEditingEndpoints, productEditingRoutes } from '@configurator/contracts';
import { identified, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { BulkChanges } from '../../application/products/bulk-change.js';
import { copyProduct } from '../../application/products/copy-product.js';
import { deleteEntry } from '../../application/products/delete-entry.js';
import { deleteVariant } from '../../application/products/delete-variant.js';
import { exportFile } from '../../application/products/export-file.js';
import { importing } from '../../application/products/import-file.js';
import { listProducts, type ProductQuery } from '../../application/products/list-products.js';
import { listVariants } from '../../application/products/list-variants.js';
import { checkVisible, demand } from '../../application/products/lookup.js';
import { overrideAttribute } from '../../application/products/override-attribute.js';
import { paced } from '../../application/products/pacing.js';
import type { ProductStore, Reader, Stamped } from '../../application/products/ports.js';
import type { Asking, Editing, ProductEditor } from '../../application/products/product-editor.js';
import { putEntry, type Saved } from '../../application/products/put-entry.js';
import { putVariant } from '../../application/products/put-variant.js';
import { readVariant } from '../../application/products/read-variant.js';
import { removeValue } from '../../application/products/remove-value.js';
import { Language } from '../../domain/resolved-product/language.js';
import type { Removal } from '../../domain/taxonomy/value-removal.js';
import { decodeFile, encodeFile } from '../wire/product-file.js';
import {
  decodeAttribute,
  decodeCategory,
  decodeProduct,
  decodeVariant,
  encodeProduct,
} from '../wire/products.js';
import { addressed, attributeAt, categoryAt, productAt, variantAt } from './addresses.js';

type ProductHandlers = Handlers<typeof productEditingEndpoints, typeof productEditingRoutes>;

export function productHandlers(
  store: ProductStore,
  editor: ProductEditor,
  bulkChanges: BulkChanges,
  catalogLanguage: string,
): ProductHandlers {
  async function get<Body>(
    work: (reader: Reader) => Promise<Stamped<Body>>,
  ): Promise<{ body: Body; etag: string }> {
    const { value, stamp } = await store.read(work);
    return { body: value, etag: stamp };
  }

  /** For what belongs to one product. */
  function readOf<Result>(
    { params, caller }: { params: { product: string }; caller: Caller },
    work: (reader: Reader) => Promise<Result>,
  ): Promise<Result> {
    return store.read(async (reader) => {
      await checkVisible(reader, productAt(params), caller);
      return work(reader);
    });
  }

  async function put<Body>(
    asking: Asking,
    work: (editing: Editing) => Promise<Saved<Body>>,
  ): Promise<{ body: Body; etag: string; status: number }> {
    const { value, stamp, created } = await editor.write(asking, work);
    return { body: value, etag: stamp, status: created ? 201 : 200 };
  }

  async function remove(
    asking: Asking,
    work: (editing: Editing) => Promise<void>,
  ): Promise<{ body?: undefined }> {
    await editor.write(asking, work);
    return {};
  }

  return {
    async listProducts({ query, acceptLanguage, caller: { scope } }) {
      if (scope === 'shopper' && query.attribute !== undefined)
        throw new Refusal('FORBIDDEN', 'Filtering by attribute needs the checkout scope.');
      const page = await store.read((reader) =>
        listProducts(reader, identified<ProductQuery>(query), scope === 'admin'),
      );
      const language = new Language(acceptLanguage, catalogLanguage);
      const items = page.items.map(({ category, attributes, status, image, ...named }) => ({
        ...language.shown(named),
        image,
        ...(scope !== 'shopper' && { category, attributes, status }),
      }));
      return { body: { ...page, items } };
    },
    async getProduct(request) {
      const { value, stamp } = await readOf(request, (reader) =>
        demand(reader, 'product', productAt(request.params)),
      );
      return { body: encodeProduct(value), etag: stamp };
    },
    putProduct: ({ params, body, ...asking }) =>
      put(asking, async (editing) => {
        const value = addressed(body, { id: params.product });
        return { ...(await putEntry(editing, 'product', decodeProduct(value))), value };
      }),
    deleteProduct: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteEntry(editing, 'product', productAt(params))),
    async copyProduct({ params, body, ...asking }) {
      const { value, stamp } = await editor.write(asking, async (editing) => {
        const copy = await copyProduct(
          editing,
          productAt(params),
          identified<ProductIdentity>(body.id),
          body.name,
        );
        return { ...copy, value: encodeProduct(copy.value) };
      });
      return { body: value, etag: stamp, headers: { Location: `/v1/products/${value.id}` } };
    },

    listVariants: async (request) => ({
      body: await readOf(request, (reader) => listVariants(reader, productAt(request.params), request.query)),
    }),
    async getVariant(request) {
      const { value, stamp } = await readOf(request, (reader) =>
        readVariant(reader, variantAt(request.params)),
      );
      return { body: value, etag: stamp };
    },
    putVariant: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        putVariant(editing, decodeVariant(addressed(body, { product: params.product, id: params.variant }))),
      ),
    deleteVariant: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteVariant(editing, variantAt(params))),
    unlinkAttribute: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        overrideAttribute(editing, variantAt(params), attributeAt(params), body.value),
      ),
    linkAttribute: ({ params, ...asking }) =>
      put(asking, (editing) => overrideAttribute(editing, variantAt(params), attributeAt(params))),

    listAttributes: async ({ query }) => ({
      body: await store.read((reader) => reader.page('attribute', query)),
    }),
    getAttribute: ({ params }) => get((reader) => demand(reader, 'attribute', attributeAt(params))),
    putAttribute: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        putEntry(editing, 'attribute', decodeAttribute(addressed(body, { id: params.attribute }))),
      ),
    deleteAttribute: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteEntry(editing, 'attribute', attributeAt(params))),
    deleteAttributeValue: ({ params, query: { force, replacement }, ...asking }) =>
      remove(asking, (editing) =>
        removeValue(
          editing,
          identified<Removal>({ ...params, replacement }),
          force || replacement !== undefined,
        ),
      ),

    listCategories: async ({ query }) => ({
      body: await store.read((reader) => reader.page('category', query)),
    }),
    getCategory: ({ params }) => get((reader) => demand(reader, 'category', categoryAt(params))),
    putCategory: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        putEntry(editing, 'category', decodeCategory(addressed(body, { id: params.category }))),
      ),
    deleteCategory: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteEntry(editing, 'category', categoryAt(params))),

    async importProducts({ body, query, ...asking }) {
      const change = importing(await paced(decodeFile(body)), query.prune);
      return { body: (await bulkChanges.run(asking, change, query)).value };
    },
    exportProducts: async ({ query, ...asking }) => ({
      body: encodeFile(
        await editor.inspect(asking, (reader, catalog) => exportFile(reader, catalog, query.revision)),
      ),
    }),
  };
}
