import type { ComponentChildren, VNode } from 'preact';
import { suggestId, type Wording } from '../model/forms.js';
import type { Summary } from '../parts/editor-form.js';
import { IdField, NameField, TextField } from '../parts/text-fields.js';
import { describeTranslations, TranslationsEditor } from '../parts/translations.js';

export const summarizeWording: Summary<Wording> = ({ name, description, translations }) => ({
  name: ['Name', name],
  description: ['Description', description],
  translations: ['Translations', describeTranslations(translations)],
});

interface WordingProps {
  readonly form: Wording & { id: string };
  readonly isNew: boolean;
  readonly change: (fields: Partial<Wording & { id: string }>) => void;
  readonly children: ComponentChildren;
}

/** What groups and options have in common, around the fields that are their own. */
export function WordingFields({ form, isNew, change, children }: WordingProps): VNode {
  return (
    <>
      <div class="columns">
        <NameField label="Name" required value={form.name} onInput={(name) => change({ name })} />
        {isNew && (
          <IdField value={form.id} suggestion={suggestId(form.name)} onInput={(id) => change({ id })} />
        )}
      </div>
      <TextField
        label="Description"
        value={form.description}
        onInput={(description) => change({ description })}
      />
      {children}
      <TranslationsEditor
        fields={['name', 'description']}
        value={form.translations}
        onChange={(translations) => change({ translations })}
      />
    </>
  );
}
