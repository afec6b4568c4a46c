import { Dialog } from '@configurator/chassis/page/index.js';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { suggestId } from '../model/forms.js';
import { type DocumentKind, saveDocument } from '../state/documents.js';
import { type Editor, useEditor, type Version } from '../state/editor.js';
import { useAction } from '../state/requests.js';
import { Refusal } from './refusal.js';
import { IdField, NameField } from './text-fields.js';

interface Named {
  readonly id: string;
  readonly name: string;
}

export function useDocument<Form extends Named>(
  kind: DocumentKind<Form>,
  stored: Version<Form>,
  key = stored.form.id,
): Editor<Form> {
  return useEditor({
    key: `${kind.noun} ${key}`,
    title: stored.form.name,
    stored,
    save: (form, etag) => saveDocument(kind, form, etag),
    load: () => kind.get(stored.form.id),
  });
}

interface CreateProps {
  readonly title: string;
  readonly name?: string;
  readonly create: (named: Named) => Promise<void>;
  readonly onClose: () => void;
  readonly children?: ComponentChildren;
}

/** Asks for the little that something needs in order to exist. */
export function CreateDialog({ title, create, onClose, children, ...first }: CreateProps): VNode {
  const [name, setName] = useState(first.name ?? '');
  const [id, setId] = useState('');
  const action = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    action.run(() => create({ id: id || suggestId(name), name }).then(onClose));
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <NameField label="Name" required autofocus value={name} onInput={setName} />
        {children}
        <IdField value={id} suggestion={suggestId(name)} onInput={setId} />
        <Refusal error={action.error} />
        <div>
          <button class="button primary" aria-disabled={action.busy}>
            Create
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** A button that opens a dialog. */
export function Opener(props: {
  label: string;
  class?: string;
  children: (close: () => void) => VNode;
}): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={`button ${props.class ?? ''}`} onClick={() => setOpen(true)}>
        {props.label}
      </button>
      {open && props.children(() => setOpen(false))}
    </>
  );
}
