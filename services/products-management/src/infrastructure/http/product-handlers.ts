import type { Handlers } from '@configurator/chassis';
import type { merchandisingEndpoints, merchandisingRoutes } from '@configurator/contracts';
import { refuseIfAny } from '@configurator/shared-kernel';
import { copyProduct } from '../../application/products/copy-product.js';
import { deleteThing, putThing, type Saved } from '../../application/products/edit-thing.js';
import { editOverrides, putVariant, readVariant } from '../../application/products/edit-variant.js';
import { exportFile } from '../../application/products/export-file.js';
import { importFile } from '../../application/products/import-file.js';
import { demand } from '../../application/products/lookup.js';
import type { AssortmentStore, Reader, Stamped } from '../../application/products/ports.js';
import { removeValue } from '../../application/products/remove-value.js';
import type { Asking, Editing, ProductEditor } from '../../application/products/product-editor.js';
import { variantIdentity } from '../../domain/product-edits/things.js';
import { Language } from '../../domain/resolved-product/language.js';
import { filterOf } from '../../domain/taxonomy/filter.js';
import { link, unlink, viewOf } from '../../domain/products/variant.js';

export type MerchandisingHandlers = Handlers<typeof merchandisingEndpoints, typeof merchandisingRoutes>;

/** A body with the ids of its address, which it may leave out but not contradict. */
function addressed<Body extends object, Ids extends Record<string, string>>(
  body: Body,
  ids: Ids,
): Body & Ids {
  const whole = { ...ids, ...body };
  refuseIfAny(
    Object.entries(ids)
      .filter(([field, id]) => whole[field] !== id)
      .map(([field, id]) => ({
        code: 'INVALID_REQUEST',
        message: `The ${field} in the body must be "${id}", as in the address; an id never changes.`,
        path: `/${field}`,
      })),
  );
  return whole;
}

export function merchandisingHandlers(
  store: AssortmentStore,
  editor: ProductEditor,
  catalogLanguage: string,
): MerchandisingHandlers {
  async function get<Thing>(
    work: (reader: Reader) => Promise<Stamped<Thing>>,
  ): Promise<{ body: Thing; etag: string }> {
    const { value, stamp } = await store.read(work);
    return { body: value, etag: stamp };
  }

  async function put<Thing>(
    asking: Asking,
    work: (editing: Editing) => Promise<Saved<Thing>>,
  ): Promise<{ body: Thing; etag: string; status: number }> {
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
    listProducts: ({ query, acceptLanguage }) =>
      store.read(async (reader) => {
        const filter = filterOf(await reader.taxonomy(), query.category, [query.attribute ?? []].flat());
        const page = await reader.search(filter, query);
        const language = new Language(acceptLanguage, catalogLanguage);
        const items = page.items.map((card) => ({
          ...language.shown(card),
          category: card.category,
          attributes: card.attributes,
        }));
        return { body: { ...page, items } };
      }),
    getProduct: ({ params }) => get((reader) => demand(reader, 'product', params.product)),
    putProduct: ({ params, body, ...asking }) =>
      put(asking, (editing) => putThing(editing, 'product', addressed(body, { id: params.product }))),
    deleteProduct: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteThing(editing, 'product', params.product)),
    async copyProduct({ params, body, ...asking }) {
      const { value, stamp } = await editor.write(asking, (editing) =>
        copyProduct(editing, params.product, body),
      );
      return { body: value, etag: stamp, headers: { Location: `/v1/products/${value.id}` } };
    },

    listVariants: ({ params, query }) =>
      store.read(async (reader) => {
        const product = await demand(reader, 'product', params.product);
        const page = await reader.page('variant', query, params.product);
        return { body: { ...page, items: page.items.map((variant) => viewOf(variant, product.value)) } };
      }),
    getVariant: ({ params }) => get((reader) => readVariant(reader, params)),
    putVariant: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        putVariant(editing, addressed(body, { product: params.product, id: params.variant })),
      ),
    deleteVariant: ({ params, ...asking }) =>
      remove(asking, async (editing) => {
        await demand(editing.writer, 'product', params.product);
        await deleteThing(editing, 'variant', variantIdentity(params.product, params.variant));
      }),
    unlinkAttribute: ({ params, body, ...asking }) =>
      put(asking, (editing) =>
        editOverrides(editing, params, (variant) => unlink(variant, params.attribute, body.value)),
      ),
    linkAttribute: ({ params, ...asking }) =>
      put(asking, (editing) => editOverrides(editing, params, (variant) => link(variant, params.attribute))),

    listAttributes: async ({ query }) => ({
      body: await store.read((reader) => reader.page('attribute', query)),
    }),
    getAttribute: ({ params }) => get((reader) => demand(reader, 'attribute', params.attribute)),
    putAttribute: ({ params, body, ...asking }) =>
      put(asking, (editing) => putThing(editing, 'attribute', addressed(body, { id: params.attribute }))),
    deleteAttribute: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteThing(editing, 'attribute', params.attribute)),
    deleteAttributeValue: ({ params, query: { force, replacement }, ...asking }) =>
      remove(asking, (editing) =>
        removeValue(editing, { ...params, replacement }, force || replacement !== undefined),
      ),

    listCategories: async ({ query }) => ({
      body: await store.read((reader) => reader.page('category', query)),
    }),
    getCategory: ({ params }) => get((reader) => demand(reader, 'category', params.category)),
    putCategory: ({ params, body, ...asking }) =>
      put(asking, (editing) => putThing(editing, 'category', addressed(body, { id: params.category }))),
    deleteCategory: ({ params, ...asking }) =>
      remove(asking, (editing) => deleteThing(editing, 'category', params.category)),

    importProducts: async ({ body, query, ...asking }) => ({
      body: await importFile(editor, asking, body, query),
    }),
    exportProducts: async (asking) => ({ body: await editor.inspect(asking, exportFile) }),
  };
}
