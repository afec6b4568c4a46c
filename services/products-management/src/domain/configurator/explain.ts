import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import { State } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import type { Conflict, OptionState } from './answers.js';
import { conflictOf, notOfferedConflict } from './conflicts.js';
import { settled, type EngineClient } from './engine-client.js';
import { STATE_NAMES, statesOf } from './states.js';
import type { Wording } from './wording.js';

export interface OptionExplanation extends Conflict {
  readonly state: OptionState;
}

export async function explain(
  wording: Wording,
  engine: EngineClient,
  chosen: readonly OptionIdentity[],
  { number, identity, group }: NumberedOption,
): Promise<OptionExplanation> {
  const { optionIndex } = wording.resolved;
  const selections = optionIndex.read(chosen);
  const code = (await statesOf(optionIndex, engine, selections)).options[number] ?? State.Undecided;
  const state = itemAt(STATE_NAMES, code);
  const plainly = (message: string): Conflict => ({ message, selections: [], reasons: [] });
  const name = wording.name(identity);
  if (code === State.Selected) return { state, ...plainly(`You chose ${name}.`) };
  if (code === State.Available) return { state, ...plainly(`You can choose ${name}.`) };
  if (code === State.Undecided) return settled('unknown' as const);

  const lost = selections.notOffered.find((each) => !Selections.isReplacedIn(group, each));
  if (code === State.Blocked && lost !== undefined) return { state, ...notOfferedConflict(wording, lost) };
  const claim = { kind: code === State.Implied ? 'implied' : 'blocked', option: number } as const;
  const explanation = settled(
    await engine.explain(code === State.Unavailable ? [] : selections.offered, claim),
  );
  if (!explanation) throw new Error(`The engine calls ${identity} ${state}, and finds no reason for it.`);
  return { state, ...conflictOf(wording, explanation) };
}
