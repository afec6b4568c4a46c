import type { Conflict, Explanation } from '@configurator/contracts';
import { State } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import { conflictOf, strayConflict } from './conflicts.js';
import { settled, type EngineClient } from './engine-client.js';
import { isReplacedIn, STATE_NAMES, statesOf } from './states.js';
import type { Wording } from './wording.js';

export async function explain(
  wording: Wording,
  engine: EngineClient,
  chosen: readonly string[],
  { number, reference, group }: NumberedOption,
): Promise<Explanation> {
  const { optionIndex } = wording.resolved;
  const selections = optionIndex.read(chosen);
  const code = (await statesOf(optionIndex, engine, selections)).options[number] ?? State.Undecided;
  const state = itemAt(STATE_NAMES, code);
  const plainly = (message: string): Conflict => ({ message, selections: [], reasons: [] });
  const name = wording.name(reference);
  if (code === State.Selected) return { state, ...plainly(`You chose ${name}.`) };
  if (code === State.Available) return { state, ...plainly(`You can choose ${name}.`) };
  if (code === State.Undecided) return settled('unknown' as const);

  const stray = selections.notOffered.find((each) => !isReplacedIn(group, each));
  if (code === State.Blocked && stray !== undefined) return { state, ...strayConflict(wording, stray) };
  const claim = { kind: code === State.Implied ? 'implied' : 'blocked', option: number } as const;
  const explanation = settled(
    await engine.ask('explain', code === State.Unavailable ? [] : selections.offered, claim),
  );
  if (!explanation) throw new Error(`The engine calls ${reference} ${state}, and finds no reason for it.`);
  return { state, ...conflictOf(wording, explanation) };
}
