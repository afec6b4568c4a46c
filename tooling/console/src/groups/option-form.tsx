import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Option } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { suggestId, type Texts, textsOf, textsToSend } from '../model/forms.js';
import { type OptionFields, optionFieldsOf, optionFieldsToSend } from '../model/option-fields.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { InputField } from '../parts/input-field.js';
import { addressOf, go } from '../state/address.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkGroupHarm, checkOptionHarm } from '../state/harm.js';
import { api } from '../state/session.js';
import { summarizeTexts, NameFields } from './name-fields.js';
import { PropertiesEditor } from './properties-editor.js';

type Form = Texts & OptionFields & { id: string; retired: boolean };

const BLANK: Version<Form> = { form: { ...textsOf({}), ...optionFieldsOf({}), id: '', retired: false } };

function versionOf({ body, etag }: Answer<Option>): Version<Form> {
  return {
    form: { ...textsOf(body), ...optionFieldsOf(body), id: body.id, retired: body.retired ?? false },
    etag,
  };
}

export async function loadOption(group: string, option: string): Promise<Version<Form>> {
  return versionOf(await api().getOption({ group, option }));
}

async function create(group: string, form: Form): Promise<Version<Form>> {
  const body = {
    id: form.id || suggestId(form.name),
    ...textsToSend(form, undefined),
    ...optionFieldsToSend(form),
    retired: form.retired,
  };
  await checkGroupHarm(group, (whole) => ({ ...whole, options: [...whole.options, body] }));
  return versionOf(await api().addOption({ group, body }));
}

/** A patch, so the fields that this form does not have stay as they are. */
async function update(group: string, form: Form, ifMatch?: string): Promise<Version<Form>> {
  const { retired } = form;
  const fields = optionFieldsToSend(form);
  await checkOptionHarm(
    { group, option: form.id },
    { ...fields, retired },
    retired ? optionReference(group, form.id) : undefined,
  );
  const blanks = Object.entries<unknown>(fields).flatMap(([field, value]) =>
    value === undefined ? [[field, null] as const] : [],
  );
  const body = { ...textsToSend(form, null), ...fields, ...Object.fromEntries(blanks), retired };
  return versionOf(await api().updateOption({ group, option: form.id, body, ifMatch }));
}

const UNITS = { type: 'number', min: 1, max: LIMITS.quantity } as const;
const LINES = [
  { field: 'sku', label: 'SKU', hint: "Lists it among an order's parts." },
  { field: 'note', label: 'Note', hint: 'A short remark beside the name.' },
  { field: 'least', label: 'Units at least', placeholder: '1', ...UNITS },
  { field: 'most', label: 'Units at most', hint: 'Lets the shopper take several.', ...UNITS },
  { field: 'image', label: 'Picture', hint: 'An https: address or a path.' },
  { field: 'swatch', label: 'Swatch', hint: 'A colour, such as #1f6f5c.' },
] as const;

const summary: Summary<Form> = (form) => ({
  ...summarizeTexts(form),
  retired: ['Retired', form.retired ? 'Yes' : 'No'],
  properties: ['Properties', form.properties.map(({ name, text }) => `${name}: ${text}`).join('\n')],
  ...Object.fromEntries(LINES.map(({ field, label }) => [field, [label, form[field]]])),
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
        <div class="columns">
          {LINES.map(({ field, ...line }) => (
            <InputField
              key={field}
              {...line}
              value={editor.form[field]}
              onInput={(text) => editor.change({ [field]: text })}
            />
          ))}
        </div>
        <PropertiesEditor
          group={group}
          rows={editor.form.properties}
          onChange={(properties) => editor.change({ properties })}
        />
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
