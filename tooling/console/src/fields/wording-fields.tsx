import type { Translations } from '@configurator/contracts';
import type { ComponentChildren, VNode } from 'preact';
import { NameField, TextField } from '../parts/text-fields.js';
import { TranslationsEditor } from '../parts/translations.js';
import type { Editing } from './item-list.js';

interface Worded {
  readonly name: string;
  readonly description?: string;
  readonly translations?: Translations;
}

export function TranslationsField(
  props: Editing<Pick<Worded, 'translations'>> & { nameOnly?: boolean },
): VNode {
  return (
    <TranslationsEditor
      fields={props.nameOnly ? ['name'] : ['name', 'description']}
      value={props.value.translations ?? {}}
      onChange={(all) => props.change({ translations: Object.keys(all).length > 0 ? all : undefined })}
    />
  );
}

/** What people read of a thing, around the fields that are its own. */
export function WordingFields({
  value,
  change,
  children,
}: Editing<Worded> & { children?: ComponentChildren }): VNode {
  return (
    <>
      <NameField label="Name" required value={value.name} onInput={(name) => change({ name })} />
      {children}
      <TextField
        label="Description"
        value={value.description ?? ''}
        onInput={(text) => change({ description: text || undefined })}
      />
      <TranslationsField value={value} change={change} />
    </>
  );
}
