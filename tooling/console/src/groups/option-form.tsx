import type { Option } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { suggestId, type Wording, wordingOf, wordingToSend } from '../model/forms.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { addressOf, go } from '../state/address.js';
import { useEditor, type Version } from '../state/editor.js';
import { api } from '../state/session.js';
import { summarizeWording, WordingFields } from './wording-fields.js';

type Form = Wording & { id: string; retired: boolean };

const BLANK: Version<Form> = { form: { ...wordingOf({}), id: '', retired: false } };

function versionOf({ body, etag }: Answer<Option>): Version<Form> {
  return { form: { ...wordingOf(body), id: body.id, retired: body.retired ?? false }, etag };
}

export async function loadOption(group: string, option: string): Promise<Version<Form>> {
  return versionOf(await api().getOption({ group, option }));
}

async function create(group: string, form: Form): Promise<Version<Form>> {
  const body = {
    id: form.id || suggestId(form.name),
    ...wordingToSend(form, undefined),
    retired: form.retired,
  };
  return versionOf(await api().addOption({ group, body }));
}

async function update(group: string, form: Form, ifMatch?: string): Promise<Version<Form>> {
  const body = { ...wordingToSend(form, null), retired: form.retired };
  return versionOf(await api().updateOption({ group, option: form.id, body, ifMatch }));
}

const summary: Summary<Form> = (form) => ({
  ...summarizeWording(form),
  retired: ['Retired', form.retired ? 'Yes' : 'No'],
});

/** Edits `stored`, or adds an option without one. */
export function OptionForm({ group, stored }: { group: string; stored?: Version<Form> }): VNode {
  const editor = useEditor<Form>(
    stored
      ? {
          key: `option ${group}:${stored.form.id}`,
          title: stored.form.name,
          stored,
          save: (form, etag) => update(group, form, etag),
          load: () => loadOption(group, stored.form.id),
        }
      : {
          key: `option ${group}`,
          title: 'New option',
          stored: BLANK,
          save: (form) => create(group, form),
          onSaved: () => go(addressOf(group)),
        },
  );
  return (
    <EditorForm editor={editor} summary={summary}>
      <WordingFields {...editor}>
        <label class="check">
          <input
            type="checkbox"
            checked={editor.form.retired}
            onChange={(event) => editor.change({ retired: event.currentTarget.checked })}
          />
          <span>
            Retired <span class="muted small note">Kept on record, and out of every new configuration</span>
          </span>
        </label>
      </WordingFields>
    </EditorForm>
  );
}
