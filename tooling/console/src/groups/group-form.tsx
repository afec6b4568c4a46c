import { Field } from '@configurator/chassis/page/index.js';
import type { Group } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { suggestId, type Texts, textsOf, textsToSend } from '../model/forms.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { InputField } from '../parts/input-field.js';
import { addressOf, go } from '../state/address.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkGroupHarm } from '../state/harm.js';
import { api } from '../state/session.js';
import { summarizeTexts, NameFields } from './name-fields.js';

/** The bounds are text, as they are while somebody types. */
type Form = Texts & { id: string; min: string; max: string; image: string };

const BLANK: Version<Form> = { form: { ...textsOf({}), id: '', min: '0', max: '1', image: '' } };

function versionOf({ body, etag }: Answer<Group>): Version<Form> {
  return {
    form: {
      ...textsOf(body),
      id: body.id,
      min: String(body.min),
      max: String(body.max),
      image: body.image ?? '',
    },
    etag,
  };
}

export async function loadGroup(group: string): Promise<Version<Form>> {
  return versionOf(await api().getGroup({ group }));
}

function boundsOf({ min, max }: Form): Pick<Group, 'min' | 'max'> {
  return { min: Number(min), max: Number(max) };
}

async function create(form: Form): Promise<Version<Form>> {
  const id = form.id || suggestId(form.name);
  const body = { id, ...textsToSend(form, undefined), ...boundsOf(form), image: form.image || undefined };
  return versionOf(await api().createGroup({ body }));
}

/** A patch, so the fields that this form does not have stay as they are. */
async function update(form: Form, ifMatch?: string): Promise<Version<Form>> {
  const body = { ...textsToSend(form, null), ...boundsOf(form), image: form.image || null };
  await checkGroupHarm(form.id, (group) => ({ ...group, ...boundsOf(form) }));
  return versionOf(await api().updateGroup({ group: form.id, body, ifMatch }));
}

const summary: Summary<Form> = (form) => ({
  ...summarizeTexts(form),
  min: ['At least', form.min],
  max: ['At most', form.max],
  image: ['Picture', form.image],
});

const BOUNDS = [
  { field: 'min', least: 0, label: 'Choose at least', hint: '0 makes the group optional.' },
  { field: 'max', least: 1, label: 'Choose at most', hint: 'Above 1, shoppers may combine options.' },
] as const;

/** Edits `stored`, or creates a group without one. */
export function GroupForm({ stored }: { stored?: Version<Form> }): VNode {
  const editor = useEditor<Form>(
    stored
      ? {
          key: `group ${stored.form.id}`,
          title: stored.form.name,
          stored,
          save: update,
          load: () => loadGroup(stored.form.id),
        }
      : {
          key: 'group',
          title: 'New group',
          stored: BLANK,
          save: create,
          onSaved: ({ id }) => go(addressOf(id)),
        },
  );
  return (
    <EditorForm editor={editor} summary={summary}>
      <NameFields {...editor}>
        <div class="columns">
          {BOUNDS.map(({ field, least, label, hint }) => (
            <Field key={field} label={label} hint={hint}>
              {(control) => (
                <input
                  {...control}
                  type="number"
                  required
                  min={least}
                  max={LIMITS.optionsPerGroup}
                  value={editor.form[field]}
                  onInput={(event) => editor.change({ [field]: event.currentTarget.value })}
                />
              )}
            </Field>
          ))}
        </div>
        <InputField
          label="Picture"
          hint="An https: address or a path."
          value={editor.form.image}
          onInput={(image) => editor.change({ image })}
        />
      </NameFields>
    </EditorForm>
  );
}
