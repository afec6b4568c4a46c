import { Selections } from '@configurator/shared-kernel';
import { State } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import type { Conflict, OptionState } from './answers.js';
import { conflictOf, lostConflict, plainConflict } from './conflicts.js';
import { settled } from './engine-client.js';
import type { Question } from './question.js';
import { STATE_NAMES, statesOf } from './states.js';

export interface OptionExplanation extends Conflict {
  readonly state: OptionState;
}

async function why(question: Question, option: NumberedOption, state: number): Promise<Conflict> {
  const { wording, terms, selections } = question;
  const { messages } = wording;
  const name = wording.name(option.identity);
  if (state === State.Selected)
    return plainConflict(question, messages.text('conflict.youChose', { options: name }));
  if (state === State.Available)
    return plainConflict(question, messages.text('conflict.youCanChoose', { option: name }));
  // Whatever else stands in its way, the shopper can do nothing about this.
  const unsold = wording.unsold(option, terms);
  if (unsold) return { ...plainConflict(question, unsold.message), reasons: [unsold] };
  if (state === State.Undecided) return settled('unknown' as const);

  const lost = selections.notOffered.find((each) => !Selections.isReplacedIn(option.group, each));
  if (state === State.Blocked && lost !== undefined)
    return lostConflict(question, lost, wording.notOffered(lost));
  const claim = { kind: state === State.Implied ? 'implied' : 'blocked', option: option.number } as const;
  const blamed = state === State.Unavailable ? question.withoutChoices() : question;
  const explanation = settled(await blamed.engine.explain(blamed.selections.offered, claim, blamed.ruledOut));
  if (!explanation) throw new Error(`The engine finds no reason for the state of ${option.identity}.`);
  return conflictOf(question, explanation, claim.kind === 'blocked' ? option : undefined);
}

export async function explain(question: Question, option: NumberedOption): Promise<OptionExplanation> {
  const state = (await statesOf(question)).options[option.number] ?? State.Undecided;
  return { state: itemAt(STATE_NAMES, state), ...(await why(question, option, state)) };
}
