import { useState } from 'preact/hooks';
import { changedFields, rebase } from '../model/forms.js';
import { address } from './address.js';
import { refreshCatalog } from './catalog.js';
import { type UnsavedForm, unsavedForms, dropUnsaved, keepUnsaved } from './unsaved.js';
import { type Action, problemOf, useAction } from './requests.js';
import { useStore } from './store.js';

export interface Version<Form> {
  readonly form: Form;
  readonly etag?: string;
}

interface Subject<Form> {
  /** Tells this form from all others. */
  readonly key: string;
  readonly title: string;
  readonly stored: Version<Form>;
  readonly save: (form: Form, etag?: string) => Promise<Version<Form>>;
  /** Absent for something new, which nobody else can be editing. */
  readonly load?: () => Promise<Version<Form>>;
  readonly onSaved?: (form: Form) => void;
}

export interface Conflict<Form> {
  readonly theirs: Form;
  readonly fields: readonly (keyof Form)[];
}

export interface Editor<Form> {
  readonly form: Form;
  readonly isNew: boolean;
  readonly dirty: boolean;
  readonly saved: boolean;
  readonly conflict?: Conflict<Form>;
  readonly action: Action;
  readonly change: (fields: Partial<Form>) => void;
  readonly save: () => void;
  readonly discard: () => void;
}

/** A form that saves with If-Match. After a conflict it holds the typed fields on top of the other version. */
export function useEditor<Form extends object>(subject: Subject<Form>): Editor<Form> {
  const { key, title, stored } = subject;
  useStore(unsavedForms);
  const action = useAction();
  const [conflict, setConflict] = useState<Conflict<Form>>();
  const [saved, setSaved] = useState(false);
  // What a save returned is newer than `stored`, until that is loaded again.
  const [newer, setNewer] = useState<{ than: Version<Form>; version: Version<Form> }>();
  const known = newer?.than === stored ? newer.version : stored;

  const unsaved = (): UnsavedForm<Form> =>
    (unsavedForms.value.get(key) as UnsavedForm<Form> | undefined) ?? {
      title,
      address: address.value,
      base: known.form,
      ...known,
    };
  const forget = (): void => dropUnsaved((_, each) => each === key);
  const keep = (next: UnsavedForm<Form>): void =>
    changedFields(next.base, next.form).length > 0 ? keepUnsaved(key, next) : forget();

  const moveOnto = (version: Version<Form>, from: Form): void => {
    const now = unsaved();
    setNewer({ than: stored, version });
    keep({ ...now, base: version.form, etag: version.etag, form: rebase(from, now.form, version.form) });
  };

  const save = async (): Promise<void> => {
    const { base, form, etag, address: origin } = unsaved();
    try {
      const version = await subject.save(form, etag);
      moveOnto(version, form);
      if (!subject.load) forget();
      setConflict(undefined);
      await refreshCatalog();
      setSaved(true);
      if (address.value === origin) subject.onSaved?.(version.form);
    } catch (error) {
      if (problemOf(error)?.code !== 'VERSION_CONFLICT' || !subject.load) throw error;
      const theirs = await subject.load();
      await refreshCatalog();
      moveOnto(theirs, base);
      setConflict({ theirs: theirs.form, fields: changedFields(base, theirs.form) });
    }
  };

  return {
    form: unsaved().form,
    isNew: !subject.load,
    dirty: unsavedForms.value.has(key),
    saved,
    conflict,
    action,
    change(fields) {
      setSaved(false);
      keep({ ...unsaved(), form: { ...unsaved().form, ...fields } });
    },
    save: () => action.run(save),
    discard() {
      forget();
      setConflict(undefined);
      action.clear();
    },
  };
}
