import { Icon, Notice } from '@configurator/chassis/page/index.js';
import type { ComponentChildren, VNode } from 'preact';
import type { Conflict, Editor } from '../state/editor.js';
import { Refusal } from './refusal.js';

/** Each field's label, and its value in words. */
export type Summary<Form> = (form: Form) => {
  [Field in keyof Form]?: readonly [label: string, value: string];
};

function ConflictNotice<Form>(props: { conflict: Conflict<Form>; summary: Summary<Form> }): VNode {
  const theirs = props.summary(props.conflict.theirs);
  return (
    <Notice tone="warning">
      <strong>Someone else saved this while you were editing.</strong>
      <dl class="facts" aria-label="What they saved">
        {props.conflict.fields.map((field) => (
          <div key={field}>
            <dt>{theirs[field]?.[0]}</dt>
            <dd>{theirs[field]?.[1] || <span class="muted">Empty</span>}</dd>
          </div>
        ))}
      </dl>
      <p>The form keeps what you typed, and takes their changes to the fields that you left alone.</p>
    </Notice>
  );
}

interface EditorFormProps<Form> {
  readonly editor: Editor<Form>;
  readonly summary: Summary<Form>;
  readonly children: ComponentChildren;
}

export function EditorForm<Form>({ editor, summary, children }: EditorFormProps<Form>): VNode {
  const { action, conflict, dirty, isNew } = editor;
  const idle = action.busy || !(dirty || isNew);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!idle) editor.save();
  };
  const verb = conflict && dirty ? 'Save mine' : 'Save';
  return (
    <form class="stack" tabIndex={-1} onSubmit={submit}>
      {children}
      {conflict && <ConflictNotice conflict={conflict} summary={summary} />}
      <Refusal error={action.error} />
      <footer class="row form-actions">
        <button class="button primary" aria-disabled={idle}>
          {isNew ? 'Create' : verb}
        </button>
        {dirty && (
          <button type="button" class="button quiet" disabled={action.busy} onClick={editor.discard}>
            {conflict ? 'Keep theirs' : 'Discard'}
          </button>
        )}
        <span class="muted small" role="status">
          {action.busy && 'Saving…'}
          {!action.busy && dirty && 'Not saved yet'}
          {!action.busy && !dirty && editor.saved && (
            <span class="badge success">
              <Icon name="check" /> Saved
            </span>
          )}
        </span>
      </footer>
    </form>
  );
}
