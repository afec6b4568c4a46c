import { Store } from './store.js';

/** What was typed into a form, with the version that it started from. */
export interface UnsavedForm<Form> {
  readonly title: string;
  readonly address: string;
  readonly base: Form;
  readonly etag?: string;
  readonly form: Form;
}

/** Unsaved edits. They outlast a look at another view, and an expired token. */
export const unsavedForms = new Store<ReadonlyMap<string, UnsavedForm<object>>>(new Map());

export function keepUnsaved(key: string, unsaved: UnsavedForm<object>): void {
  unsavedForms.set(new Map(unsavedForms.value).set(key, unsaved));
}

export function dropUnsaved(unwanted: (unsaved: UnsavedForm<object>, key: string) => boolean): void {
  unsavedForms.set(new Map([...unsavedForms.value].filter(([key, unsaved]) => !unwanted(unsaved, key))));
}

export function warnBeforeLeaving(): void {
  addEventListener('beforeunload', (event) => {
    if (unsavedForms.value.size > 0) event.preventDefault();
  });
}
