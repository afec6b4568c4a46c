import { messageOf, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { problemOf } from '../state/requests.js';
import { Capped } from './capped.js';
import { Users } from './users.js';

/** Why a request failed: every fault, and links to whatever stands in the way. */
export function Refusal({ error, withPlaces }: { error: unknown; withPlaces?: boolean }): VNode | null {
  if (error === undefined) return null;
  const problem = problemOf(error);
  const faults = problem?.errors ?? [{ message: messageOf(error), path: undefined }];
  return (
    <Notice tone="danger">
      <Capped<{ message: string; path?: string }> items={faults} step={8} class="faults">
        {({ message, path }) => (
          <>
            {message} {withPlaces && path && <code>{path}</code>}
          </>
        )}
      </Capped>
      {problem?.usedBy && <Users users={problem.usedBy} />}
    </Notice>
  );
}
