import { messageOf, Notice } from '@configurator/chassis/page/index.js';
import type { Usages } from '@configurator/contracts';
import type { Problem } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { problemOf } from '../state/requests.js';
import { Capped } from './capped.js';
import { Users } from './users.js';

/** The problem itself carries the users of its first fault only. */
function usersIn({ usedBy, errors = [] }: Problem): Usages {
  const all = [usedBy, ...errors.map((fault) => fault.usedBy as Problem['usedBy'])];
  const of = (kind: keyof Usages): string[] => [...new Set(all.flatMap((users) => users?.[kind] ?? []))];
  return { options: of('options'), rules: of('rules'), products: of('products') };
}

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
      {problem?.usedBy && <Users users={usersIn(problem)} />}
    </Notice>
  );
}
