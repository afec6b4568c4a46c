import { Store } from './store.js';

/** What was typed into a form, with the version that it started from. */
export interface Draft<Form> {
  readonly title: string;
  readonly address: string;
  readonly base: Form;
  readonly etag?: string;
  readonly form: Form;
}

/** Unsaved edits. They outlast a look at another view, and an expired token. */
export const drafts = new Store<ReadonlyMap<string, Draft<object>>>(new Map());

export function keepDraft(key: string, draft: Draft<object>): void {
  drafts.set(new Map(drafts.value).set(key, draft));
}

export function dropDrafts(unwanted: (draft: Draft<object>, key: string) => boolean): void {
  drafts.set(new Map([...drafts.value].filter(([key, draft]) => !unwanted(draft, key))));
}

export function warnBeforeLeaving(): void {
  addEventListener('beforeunload', (event) => {
    if (drafts.value.size > 0) event.preventDefault();
  });
}
