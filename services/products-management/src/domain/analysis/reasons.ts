import type { Reason } from '../configurator/answers.js';
import { conflictOf } from '../configurator/conflicts.js';
import type { Question } from '../configurator/question.js';
import type { Claim, Explanation, RuledOut } from '../engine/index.js';

export type HasTime = () => boolean;

export const ALWAYS: HasTime = () => true;

/** Undefined if there is no time for it. The engine keeps what holds whatever the stock. */
export async function explanationOf(
  { engine }: Question,
  claim: Claim,
  { selections = [], ...ruledOut }: RuledOut & { selections?: readonly number[] } = {},
  hasTime = ALWAYS,
): Promise<Explanation | undefined> {
  const key = [claim.kind, 'option' in claim && claim.option, selections, ruledOut.declined].join(' ');
  const isLasting = !ruledOut.withheld?.length;
  const known = isLasting ? engine.explained.get(key) : undefined;
  const explanation = known ?? (hasTime() ? await engine.explain(selections, claim, ruledOut) : undefined);
  if (typeof explanation !== 'object') return undefined;
  if (isLasting) engine.explained.set(key, explanation);
  return explanation;
}

export function reasonsIn(question: Question, explanation: Explanation | undefined): Reason[] {
  return explanation ? conflictOf(question, explanation).reasons : [];
}

/** Each as a whole sentence, once. That a single-choice group takes one choice goes without saying. */
export function sentencesOf({ optionIndex }: Question, reasons: readonly Reason[]): string[] {
  const telling = reasons.filter(
    ({ kind, group }) => kind !== 'max' || !group || optionIndex.group(group)?.max !== 1,
  );
  const messages = (telling.length > 0 ? telling : reasons).map(({ message }) => message);
  return [...new Set(messages.map((message) => (/\p{P}$/u.test(message) ? message : `${message}.`)))];
}
