import { Empty } from '@configurator/chassis/page/index.js';
import type { ComponentChildren, VNode } from 'preact';
import { suggestId, summarizeFields } from '../model/forms.js';
import type { Entry } from '../model/search.js';
import { DeleteButton } from '../parts/delete-button.js';
import { Directory } from '../parts/directory.js';
import { useDocument } from '../parts/document-form.js';
import { EditorForm } from '../parts/editor-form.js';
import { Heading } from '../parts/heading.js';
import { Loaded } from '../parts/panel.js';
import { IdField } from '../parts/text-fields.js';
import { WordingFields } from '../fields/wording-fields.js';
import { go, NEW } from '../state/address.js';
import { type DocumentKind, saveDocument } from '../state/documents.js';
import { type Editor, useEditor, type Version } from '../state/editor.js';
import { noteProductWrite } from '../state/products.js';
import { useLive } from '../state/requests.js';
import { type Taxonomy, useTaxonomy } from './taxonomy.js';

interface Named {
  readonly id: string;
  readonly name: string;
}

/** What the views of attributes and of categories differ in. */
export interface Section<Form> extends DocumentKind<Form> {
  readonly title: 'Attributes' | 'Categories';
  readonly purpose: string;
  readonly blank: Version<Form>;
  readonly remove: (id: string, ifMatch?: string) => Promise<unknown>;
  readonly entries: (taxonomy: Taxonomy) => Entry[];
  readonly fields: (editor: Editor<Form>, taxonomy: Taxonomy) => ComponentChildren;
}

interface Context<Form> {
  readonly section: Section<Form>;
  readonly taxonomy: Taxonomy;
}

const PRODUCTS = ['#/products', 'Products'] as const;

function addressIn({ title }: { title: string }, id?: string): string {
  return `#/${title.toLowerCase()}${id ? `/${id}` : ''}`;
}

function Sheet<Form extends Named>(
  props: Context<Form> & { editor: Editor<Form>; title: string; actions?: VNode },
): VNode {
  const { section, editor } = props;
  const { form } = editor;
  const change = editor.change as (fields: Partial<Named>) => void;
  return (
    <>
      <Heading
        title={props.title}
        trail={[PRODUCTS, [addressIn(section), section.title]]}
        actions={props.actions}
      />
      <div class="card">
        <EditorForm editor={editor} summary={summarizeFields}>
          <WordingFields value={form} change={change}>
            {editor.isNew && (
              <IdField value={form.id} suggestion={suggestId(form.name)} onInput={(id) => change({ id })} />
            )}
            {section.fields(editor, props.taxonomy)}
          </WordingFields>
        </EditorForm>
      </div>
    </>
  );
}

function NewSheet<Form extends Named>(context: Context<Form>): VNode {
  const { section } = context;
  const title = `New ${section.noun}`;
  const editor = useEditor<Form>({
    key: section.noun,
    title,
    stored: section.blank,
    save: (form) => saveDocument(section, { ...form, id: form.id || suggestId(form.name) }),
    onSaved: ({ id }) => go(addressIn(section, id)),
  });
  return <Sheet {...context} editor={editor} title={title} />;
}

function StoredSheet<Form extends Named>({
  stored,
  ...context
}: Context<Form> & { stored: Version<Form> }): VNode {
  const { section } = context;
  const { id, name } = stored.form;
  const editor = useDocument(section, stored);
  const remove = (): Promise<void> => section.remove(id, stored.etag).then(noteProductWrite);
  const actions = <DeleteButton noun={section.noun} name={name} remove={remove} then={addressIn(section)} />;
  return <Sheet {...context} editor={editor} title={name} actions={actions} />;
}

function LoadedSheet<Form extends Named>({ id, ...context }: Context<Form> & { id: string }): VNode {
  const version = useLive(() => context.section.get(id), [id]);
  return <Loaded from={version}>{(stored) => <StoredSheet {...context} stored={stored} />}</Loaded>;
}

export function TaxonomyView<Form extends Named>({
  section,
  path: [id],
}: {
  section: Section<Form>;
  path: string[];
}): VNode {
  const { noun, title } = section;
  const loading = useTaxonomy();
  return (
    <Loaded from={loading}>
      {(taxonomy) => (
        <Directory
          noun={noun}
          plural={title.toLowerCase()}
          searchLabel={`Search ${title.toLowerCase()}`}
          entries={section.entries(taxonomy)}
          current={id}
          addressOf={(each) => addressIn(section, each)}
          newAddress={addressIn(section, NEW)}
        >
          {id === NEW && <NewSheet section={section} taxonomy={taxonomy} />}
          {id && id !== NEW && <LoadedSheet key={id} id={id} section={section} taxonomy={taxonomy} />}
          {!id && (
            <>
              <Heading title={title} trail={[PRODUCTS]} />
              <div class="card">
                <Empty title={section.purpose}>
                  <a class="button primary" href={addressIn(section, NEW)}>
                    New {noun}
                  </a>
                </Empty>
              </div>
            </>
          )}
        </Directory>
      )}
    </Loaded>
  );
}
