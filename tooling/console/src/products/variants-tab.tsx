import { Icon } from '@configurator/chassis/page/index.js';
import type { Variant } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { TypedField } from '../fields/typed-input.js';
import { ValuesFields } from '../fields/value-fields.js';
import { WordingFields } from '../fields/wording-fields.js';
import { suggestId, summarizeFields } from '../model/forms.js';
import { TEXT } from '../model/notations.js';
import type { ProductForm } from '../model/product-form.js';
import { DeleteButton } from '../parts/delete-button.js';
import { useDocument } from '../parts/document-form.js';
import { EditorForm } from '../parts/editor-form.js';
import { Paged } from '../parts/paged.js';
import { Loaded, Panel } from '../parts/panel.js';
import { IdField } from '../parts/text-fields.js';
import { go, NEW, productAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { saveDocument } from '../state/documents.js';
import { type Editor, useEditor, type Version } from '../state/editor.js';
import { noteProductWrite, productsApi } from '../state/products.js';
import { useLive } from '../state/requests.js';
import { attributesFor, useTaxonomy } from '../taxonomy/taxonomy.js';
import { type Choices, ConfigurationFields, describeChoices } from './configuration-fields.js';
import { variantsOf } from './documents.js';

interface Context {
  readonly product: ProductForm;
  /** What the preview has on its screen. */
  readonly shown?: Choices;
}

function VariantForm({ editor, product, shown }: Context & { editor: Editor<Variant> }): VNode {
  const { form, change } = editor;
  const taxonomy = useTaxonomy().value;
  const attributes = taxonomy
    ? attributesFor(taxonomy, product.category, { ...product.attributes, ...form.overrides })
    : [];
  return (
    <EditorForm editor={editor} summary={summarizeFields}>
      <WordingFields value={form} change={change}>
        <div class="columns">
          <TypedField
            label="SKU"
            required
            notation={TEXT}
            value={form.sku}
            onChange={(sku) => change({ sku })}
          />
          <TypedField label="EAN" notation={TEXT} value={form.ean} onChange={(ean) => change({ ean })} />
        </div>
        {editor.isNew && (
          <IdField value={form.id} suggestion={suggestId(form.name)} onInput={(id) => change({ id })} />
        )}
        <ConfigurationFields value={form} change={change} product={product} />
        {shown && (
          <div>
            <button
              type="button"
              class="button small"
              onClick={() =>
                change({ selections: shown.selections, quantities: shown.quantities, inputs: shown.inputs })
              }
            >
              Take the preview’s choices
            </button>
          </div>
        )}
        {attributes.length > 0 && (
          <p class="muted small">Fill in only the attributes that differ from the product’s.</p>
        )}
        <ValuesFields
          of={attributes}
          values={form.overrides}
          onChange={(overrides) => change({ overrides })}
        />
      </WordingFields>
    </EditorForm>
  );
}

function NewVariant(context: Context): VNode {
  const product = context.product.id;
  const stored = useMemo(() => ({ form: { product, id: '', name: '', sku: '', selections: [] } }), [product]);
  const editor = useEditor<Variant>({
    key: `variant ${product}`,
    title: 'New variant',
    stored,
    save: (form) => saveDocument(variantsOf(product), { ...form, id: form.id || suggestId(form.name) }),
    onSaved: () => go(productAddress(product, 'variants')),
  });
  return (
    <Panel title="New variant">
      <VariantForm {...context} editor={editor} />
    </Panel>
  );
}

function StoredVariant({ stored, ...context }: Context & { stored: Version<Variant> }): VNode {
  const { product, id, name } = stored.form;
  const editor = useDocument(variantsOf(product), stored, `${product} ${id}`);
  const remove = (): Promise<void> =>
    productsApi().deleteVariant({ product, variant: id, ifMatch: stored.etag }).then(noteProductWrite);
  return (
    <Panel
      title={name}
      actions={
        <DeleteButton noun="variant" name={name} remove={remove} then={productAddress(product, 'variants')} />
      }
    >
      <VariantForm {...context} editor={editor} />
    </Panel>
  );
}

function VariantPage({ id, ...context }: Context & { id: string }): VNode {
  const variant = useLive(() => variantsOf(context.product.id).get(id), [id]);
  return <Loaded from={variant}>{(stored) => <StoredVariant {...context} stored={stored} />}</Loaded>;
}

export function VariantsTab({ variant, ...context }: Context & { variant?: string }): VNode {
  const index = useCatalog();
  const product = context.product.id;
  if (variant === NEW) return <NewVariant {...context} />;
  if (variant) return <VariantPage key={variant} {...context} id={variant} />;
  return (
    <>
      <div class="row spread">
        <p class="muted">A variant is one fixed configuration with a SKU of its own.</p>
        <a class="button" href={productAddress(product, 'variants', NEW)}>
          <Icon name="plus" /> New variant
        </a>
      </div>
      <Paged
        ways={['Previous', 'Next']}
        load={(cursor, signal) =>
          productsApi().listVariants({ product, query: { cursor, limit: 25 }, signal })
        }
        empty={<p class="muted">There are no variants yet.</p>}
      >
        {(each) => (
          <a href={productAddress(product, 'variants', each.id)}>
            <span>
              <strong>{each.name}</strong>{' '}
              <span class="muted small note">{describeChoices(each, index)}</span>
            </span>
            <code>{each.sku}</code>
            <Icon name="forward" />
          </a>
        )}
      </Paged>
    </>
  );
}
