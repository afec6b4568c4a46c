import type { Product } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ProductHistory } from '../changes/product-history.js';
import { InputsInScope } from '../fields/formula-fields.js';
import { freeId } from '../model/forms.js';
import type { ProductForm } from '../model/product-form.js';
import { DeleteButton } from '../parts/delete-button.js';
import { CreateDialog, Opener, useDocument } from '../parts/document-form.js';
import { EditorForm } from '../parts/editor-form.js';
import { Heading } from '../parts/heading.js';
import { Missing } from '../parts/missing.js';
import { Loaded } from '../parts/panel.js';
import { go, productAddress } from '../state/address.js';
import { saveDocument } from '../state/documents.js';
import type { Version } from '../state/editor.js';
import { noteProductWrite, productsApi } from '../state/products.js';
import { problemOf, useLive } from '../state/requests.js';
import { PRODUCT } from './documents.js';
import { Preview, type Shown } from './preview.js';
import { ProductProblems } from './product-problems.js';
import { summarizeProduct, TABS, Tabs } from './tabs.js';
import { VariantsTab } from './variants-tab.js';

const TRAIL = [['#/products', 'Products']] as const;

export function StatusBadge({ status }: Pick<Product, 'status'>): VNode {
  return status === 'draft' ? <span class="badge">Draft</span> : <span class="badge success">Active</span>;
}

function Actions({ stored: { form, etag } }: { stored: Version<ProductForm> }): VNode {
  const copy = async (named: { id: string; name: string }): Promise<void> => {
    await saveDocument(PRODUCT, { ...form, ...named, status: 'draft' });
    go(productAddress(named.id));
  };
  const remove = (): Promise<void> =>
    productsApi().deleteProduct({ product: form.id, ifMatch: etag }).then(noteProductWrite);
  return (
    <>
      <Opener label="Copy">
        {(close) => (
          <CreateDialog
            title={`Copy ${form.name}`}
            name={`${form.name} (copy)`}
            create={copy}
            onClose={close}
          >
            <p class="muted small">The copy is a draft with all that is saved here, except the variants.</p>
          </CreateDialog>
        )}
      </Opener>
      <DeleteButton noun="product" name={form.name} remove={remove} then="#/products" />
    </>
  );
}

function ProductEditor({
  stored,
  path: [tab = 'details', variant],
}: {
  stored: Version<ProductForm>;
  path: string[];
}): VNode {
  const editor = useDocument(PRODUCT, stored);
  const { form, change } = editor;
  const { id, name, status } = stored.form;
  const [shown, setShown] = useState<Shown>();
  const [previewing, setPreviewing] = useState(true);
  const Fields = TABS.find((each) => each.id === tab)?.Fields;

  const keepAsTest = ({ selections, quantities, inputs, valid, total, currency }: Shown): void => {
    const test = { id: freeId('test', form.tests), selections, quantities, inputs, valid };
    const hadEdits = editor.dirty;
    change({
      tests: [...(form.tests ?? []), valid && total !== undefined ? { ...test, total, currency } : test],
    });
    go(productAddress(id, 'tests'));
    if (!hadEdits) editor.save();
  };
  const actions = (
    <>
      <button type="button" class="button quiet" onClick={() => setPreviewing(!previewing)}>
        {previewing ? 'Hide preview' : 'Show preview'}
      </button>
      <Actions stored={stored} />
    </>
  );
  return (
    <InputsInScope.Provider value={form.inputs ?? []}>
      <Heading title={name} trail={TRAIL} actions={actions}>
        <StatusBadge status={status} />{' '}
        {status === 'draft'
          ? 'Shoppers do not see it until you make it active, under Details.'
          : 'Shoppers get each change as soon as you save it.'}
      </Heading>
      <Tabs product={id} current={tab} />
      <div class={previewing ? 'workbench' : undefined}>
        <div class="stack">
          <ProductProblems product={id} />
          {Fields && (
            <div class="card product-form">
              <EditorForm editor={editor} summary={summarizeProduct}>
                <Fields value={form} change={change} />
              </EditorForm>
            </div>
          )}
          {tab === 'variants' && <VariantsTab product={stored.form} variant={variant} shown={shown} />}
          {tab === 'history' && <ProductHistory product={id} />}
        </div>
        {previewing && (
          <Preview product={id} outdated={editor.dirty} shown={shown} onShow={setShown} onKeep={keepAsTest} />
        )}
      </div>
    </InputsInScope.Provider>
  );
}

export function ProductPage({ id, path }: { id: string; path: string[] }): VNode {
  const product = useLive(() => PRODUCT.get(id), [id]);
  if (problemOf(product.error)?.code === 'MISSING_PRODUCT') return <Missing noun="product" id={id} />;
  return <Loaded from={product}>{(stored) => <ProductEditor stored={stored} path={path} />}</Loaded>;
}
