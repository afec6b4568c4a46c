import { messageOf, Notice } from '@configurator/chassis/page/index.js';
import type { Draft } from '@configurator/contracts';
import type { VNode } from 'preact';
import { problemOf } from '../session/connection.js';
import { replaceSelections, setInput } from '../session/edits.js';
import type { Session } from '../session/session.js';
import type { Scene } from './scene.js';

const ELSEWHERE =
  'This configuration was changed in another window, and is up to date now. Your last step was not applied.';

export function FailedAction({ session }: { session: Session }): VNode | null {
  const { failure } = session.state;
  if (!failure) return null;
  return (
    <div class="failure">
      <Notice tone="danger">
        <p>{problemOf(failure.error)?.code === 'VERSION_CONFLICT' ? ELSEWHERE : messageOf(failure.error)}</p>
        <div class="row">
          {failure.retry && (
            <button type="button" class="button small" onClick={failure.retry}>
              Try again
            </button>
          )}
          <button
            type="button"
            class="button small quiet"
            onClick={() => session.update({ failure: undefined })}
          >
            Dismiss
          </button>
        </div>
      </Notice>
    </div>
  );
}

export function CatalogChanges({ session, draft, menu, money }: Scene): VNode | null {
  const { changes, conflict, proposal } = draft;
  if (changes.length === 0 && !conflict) return null;
  const describe = ({ message, before, after }: Draft['changes'][number]): string =>
    money && before !== undefined && after !== undefined
      ? `The total has changed from ${money.amount(before)} to ${money.amount(after)}.`
      : message;
  return (
    <Notice tone="warning">
      <strong>This product has changed since your last choice</strong>
      {changes.length > 0 ? (
        changes.map((change, index) => <p key={index}>{describe(change)}</p>)
      ) : (
        <p>{conflict?.message}</p>
      )}
      {changes.map(
        ({ input }) =>
          input !== undefined &&
          !menu.form.inputs.some(({ id }) => id === input) && (
            <button
              key={input}
              type="button"
              class="button small"
              onClick={() => setInput(session, input, null)}
            >
              Continue without “{input}”
            </button>
          ),
      )}
      {proposal && (
        <button
          type="button"
          class="button small"
          onClick={() => replaceSelections(session, proposal.selections)}
        >
          Continue without {proposal.dropped.map((option) => menu.nameOf(option)).join(', ')}
        </button>
      )}
    </Notice>
  );
}
