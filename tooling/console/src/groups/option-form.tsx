import type { Option } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { suggestId, type Texts, textsOf, textsToSend } from '../model/forms.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { addressOf, go } from '../state/address.js';
import { useEditor, type Version } from '../state/editor.js';
import { api } from '../state/session.js';
import { summarizeTexts, NameFields } from './name-fields.js';

type Form = Texts & { id: string; retired: boolean };

const BLANK: Version<Form> = { form: { ...textsOf({}), id: '', retired: false } };

function versionOf({ body, etag }: Answer<Option>): Version<Form> {
  return { form: { ...textsOf(body), id: body.id, retired: body.retired ?? false }, etag };
}

export async function loadOption(group: string, option: string): Promise<Version<Form>> {
  return versionOf(await api().getOption({ group, option }));
}

async function create(group: string, form: Form): Promise<Version<Form>> {
  const body = {
    id: form.id || suggestId(form.name),
    ...textsToSend(form, undefined),
    retired: form.retired,
  };
  return versionOf(await api().addOption({ group, body }));
}

/** A patch, so the fields that this form does not have stay as they are. */
async function update(group: string, form: Form, ifMatch?: string): Promise<Version<Form>> {
  const body = { ...textsToSend(form, null), retired: form.retired };
  return versionOf(await api().updateOption({ group, option: form.id, body, ifMatch }));
}

const summary: Summary<Form> = (form) => ({
  ...summarizeTexts(form),
  retired: ['Retired', form.retired ? 'Yes' : 'No'],
});

/** Edits `stored`, or adds an option without one. */
export function OptionForm({ group, stored }: { group: string; stored?: Version<Form> }): VNode {
  const editor = useEditor<Form>(
    stored
      ? {
          key: `option ${group} ${stored.form.id}`,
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
      <NameFields {...editor}>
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
      </NameFields>
    </EditorForm>
  );
}
