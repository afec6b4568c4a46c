import type { ComponentChildren, VNode } from 'preact';
import { suggestId, type Texts } from '../model/forms.js';
import type { Summary } from '../parts/editor-form.js';
import { IdField, NameField, TextField } from '../parts/text-fields.js';
import { describeTranslations, TranslationsEditor } from '../parts/translations.js';

export const summarizeTexts: Summary<Texts> = ({ name, description, translations }) => ({
  name: ['Name', name],
  description: ['Description', description],
  translations: ['Translations', describeTranslations(translations)],
});

interface NameFieldsProps {
  readonly form: Texts & { id: string };
  readonly isNew: boolean;
  readonly change: (fields: Partial<Texts & { id: string }>) => void;
  readonly children: ComponentChildren;
}

/** What groups and options have in common, around the fields that are their own. */
export function NameFields({ form, isNew, change, children }: NameFieldsProps): VNode {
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
