import { Empty, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import type { PageMessages } from '../../messages/page.js';
import { problemOf, SetupError } from '../session/connection.js';
import { Impossible } from '../session/desk.js';
import type { Session } from '../session/session.js';
import { useWords } from './scene.js';

/** The service words its refusals of a choice for shoppers, and the rest for developers. */
export function failureText(error: unknown, words: PageMessages): string {
  if (error instanceof SetupError || error instanceof Impossible) return error.message;
  // Browsers report every failure of the network as a TypeError, each in its own words.
  if (error instanceof TypeError) return words.text('failure.unreachable');
  const problem = problemOf(error);
  if (!problem || problem.status >= 500 || problem.status === 429) return words.text('failure.busy');
  if (problem.status === 401 || problem.status === 403) return words.text('failure.notAllowed');
  if (problem.code === 'VERSION_CONFLICT') return words.text('failure.elsewhere');
  if (problem.code === 'MISSING_VARIANT') return words.text('failure.noVariant');
  return problem.code === 'MISSING_PRODUCT' ? words.text('failure.noProduct') : problem.detail;
}

function Retry({ retry }: { retry: (() => void) | undefined }): VNode | null {
  const words = useWords();
  if (!retry) return null;
  return (
    <button type="button" class="button small" onClick={retry}>
      {words.text('failure.retry')}
    </button>
  );
}

export function FailedStart({ error, retry }: { error: unknown; retry?: () => void }): VNode {
  const words = useWords();
  return (
    <div class="failed-start" role="alert">
      <Empty icon="alert" title={words.text('state.notStarted')}>
        <p>{failureText(error, words)}</p>
        <Retry retry={retry} />
      </Empty>
    </div>
  );
}

export function FailedAction({ session }: { session: Session }): VNode | null {
  const { failure, words } = session.state;
  if (!failure) return null;
  return (
    <Notice tone="danger">
      <p>{failureText(failure.error, words)}</p>
      <div class="row">
        <Retry retry={failure.retry} />
        <button
          type="button"
          class="button small quiet"
          onClick={() => session.update({ failure: undefined })}
        >
          {words.text('action.close')}
        </button>
      </div>
    </Notice>
  );
}
