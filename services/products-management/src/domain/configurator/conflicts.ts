import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Explanation } from '../engine/index.js';
import { itemAt, type NumberedSelections } from '../resolved-product/option-index.js';
import type { Conflict, Reason } from './answers.js';
import type { EngineClient } from './engine-client.js';
import type { Wording } from './wording.js';

const MOST_SENTENCES = 6;

export function reasonsOf(wording: Wording, { constraints, minimums, maximums }: Explanation): Reason[] {
  const { clauses, optionIndex } = wording.resolved;
  return [
    ...constraints.map((index) => wording.clause(itemAt(clauses, index))),
    ...minimums.map((index) => wording.minimum(itemAt(optionIndex.groups, index))),
    ...maximums.map((index) => wording.maximum(itemAt(optionIndex.groups, index))),
  ];
}

function messageOf(
  wording: Wording,
  reasons: readonly Reason[],
  selections: readonly OptionIdentity[],
): string {
  // That a single-choice group holds one choice goes without saying, unless there is nothing else to say.
  const telling = reasons.filter(
    ({ kind, group }) => kind !== 'max' || !group || wording.resolved.optionIndex.group(group)?.max !== 1,
  );
  const told = telling.length > 0 ? telling : reasons;
  const sentences = [
    ...new Set(told.map(({ message }) => (/\p{P}$/u.test(message) ? message : `${message}.`))),
  ];
  const untold = sentences.splice(MOST_SENTENCES).length;
  if (untold > 0)
    sentences.push(untold === 1 ? 'One more rule takes part.' : `${untold} more rules take part.`);
  const text = sentences.join(' ');
  if (selections.length === 0) return text;
  const chosen = wording.names(selections, 'and');
  // A rule's own message may be in any language and form, so no clause is hung on it.
  return sentences.length === 1 && told[0]?.kind !== 'rule'
    ? `${text.slice(0, -1)}, and you chose ${chosen}.`
    : `${text} You chose ${chosen}.`;
}

export function conflictOf(wording: Wording, explanation: Explanation): Conflict {
  const selections = wording.resolved.optionIndex.identities(explanation.selections);
  const reasons = reasonsOf(wording, explanation);
  return { message: messageOf(wording, reasons, selections), selections, reasons };
}

export function notOfferedConflict(wording: Wording, option: OptionIdentity): Conflict {
  const reason = wording.notOffered(option);
  return { message: reason.message, selections: [option], reasons: [reason] };
}

/** Why selections that are known to have no completion have none. */
export async function whyInconsistent(
  wording: Wording,
  engine: EngineClient,
  { offered, notOffered }: NumberedSelections,
): Promise<Conflict> {
  if (notOffered[0] !== undefined) return notOfferedConflict(wording, notOffered[0]);
  const explanation = await engine.explain(offered, { kind: 'inconsistent' });
  if (typeof explanation === 'object') return conflictOf(wording, explanation);
  return {
    message: 'No valid configuration has these choices, and the search for the reason ran out of time.',
    selections: wording.resolved.optionIndex.identities(offered),
    reasons: [],
  };
}
