import type { Conflict, Explanation } from '@configurator/contracts';
import { State } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../offering/layout.js';
import { conflictOf, strayConflict } from './conflicts.js';
import { settled, type Solver } from './solver.js';
import { isReplacedIn, STATE_NAMES, statesOf } from './states.js';
import type { Wording } from './wording.js';

export async function explain(
  wording: Wording,
  solver: Solver,
  chosen: readonly string[],
  { number, reference, group }: NumberedOption,
): Promise<Explanation> {
  const { layout } = wording.offering;
  const selections = layout.read(chosen);
  const code = (await statesOf(layout, solver, selections)).options[number] ?? State.Undecided;
  const state = itemAt(STATE_NAMES, code);
  const plainly = (message: string): Conflict => ({ message, selections: [], reasons: [] });
  const name = wording.name(reference);
  if (code === State.Selected) return { state, ...plainly(`You chose ${name}.`) };
  if (code === State.Available) return { state, ...plainly(`You can choose ${name}.`) };
  if (code === State.Undecided) return settled('unknown' as const);

  const stray = selections.strays.find((each) => !isReplacedIn(group, each));
  if (code === State.Blocked && stray !== undefined) return { state, ...strayConflict(wording, stray) };
  const claim = { kind: code === State.Implied ? 'implied' : 'blocked', option: number } as const;
  const explanation = settled(
    await solver.ask('explain', code === State.Unavailable ? [] : selections.offered, claim),
  );
  if (!explanation) throw new Error(`The engine calls ${reference} ${state}, and finds no reason for it.`);
  return { state, ...conflictOf(wording, explanation) };
}
