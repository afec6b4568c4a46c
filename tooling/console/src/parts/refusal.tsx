import { failureOf } from '@configurator/catalog-files/importing/failure.js';
import { type Remark, remarkText } from '@configurator/catalog-files/parsing/faults.js';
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
  const failure = failureOf(error);
  const problem = problemOf(error) ?? problemOf(failure.cause);
  const faults: readonly Remark[] =
    failure.faults.length > 0 ? failure.faults : (problem?.errors ?? [{ message: messageOf(error) }]);
  return (
    <Notice tone="danger">
      <Capped items={faults} step={8} class="faults">
        {(fault) => (
          <>
            {remarkText(fault)} {withPlaces && !fault.file && fault.path && <code>{fault.path}</code>}
          </>
        )}
      </Capped>
      {problem?.usedBy && <Users users={usersIn(problem)} />}
    </Notice>
  );
}
