import type { Conflict } from '@configurator/contracts';
import { adding, type Choices, declining, haveSameOptions, repaired, without } from './choices.js';
import { problemOf } from './connection.js';
import { consistent, type Desk, Impossible } from './desk.js';
import type { Group, Option } from './menu.js';
import type { Session, Turn } from './session.js';
import type { Shown } from './shown.js';
import type { Question } from './state.js';

/** Of one click. In a group that cannot stay empty, each refusal only brings up the next option. */
const MOST_REFUSALS = 8;

/** Why a change does not fit the other choices, if it does not. Any other error is thrown on. */
export async function conflictIn(change: Promise<unknown>): Promise<Conflict | undefined> {
  try {
    await change;
    return undefined;
  } catch (error) {
    const conflict = error instanceof Impossible ? error.conflict : problemOf(error)?.conflict;
    if (!conflict) throw error;
    return conflict;
  }
}

function ask(
  session: Session,
  { message, reasons }: Conflict,
  question: Omit<Question, 'message' | 'reasons'>,
): void {
  session.update({ question: { message, reasons, ...question } });
}

/** A default gives way without a question, perhaps in another step, so the shopper is told. */
function noteSideEffects(session: Session, before: Shown, clicked: Group): void {
  const after = session.state.shown;
  if (!after) return;
  const only = (one: Shown, other: Shown): Option[] =>
    one.menu.groups
      .flatMap((group) => (group.id === clicked.id ? [] : one.optionsIn(group)))
      .filter((option) => one.isTicked(option) && !other.options.has(option.reference));
  const gained = only(after, before);
  const lost = only(before, after).filter(({ group }) => !gained.some((each) => each.group.id === group.id));
  if (gained.length + lost.length === 0) return;
  session.update({
    sideEffects: { gained: gained.map(({ name }) => name), lost: lost.map(({ name }) => name) },
  });
}

function choosing({ choices, menu }: Shown, option: Option): Choices {
  return adding(without(choices, menu.rivalsOf(option, choices.selections)), [option.reference]);
}

export function choose(session: Session, option: Option): void {
  const { reference, name: subject } = option;
  session.act(reference, async ({ desk, shown, apply }) => {
    const isAvailable = shown.evaluation.options[reference]?.state === 'available';
    if (isAvailable && !(await conflictIn(apply(choosing(shown, option))))) {
      noteSideEffects(session, shown, option.group);
      return;
    }
    await session.refresh();
    const from = session.state.shown;
    if (!from) return;
    const explanation = await desk.explain(from.choices, reference);
    if (explanation.state === 'unavailable') {
      ask(session, explanation, { kind: 'impossible', subject });
      return;
    }
    if (explanation.state !== 'blocked') return apply(choosing(from, option));
    const outcome = await desk.evaluate(repaired(from.choices, await desk.repair(from.choices, reference)));
    ask(session, explanation, { kind: 'switch', subject, proposal: { from, outcome } });
  });
}

/** Takes options back, and declines only those that would return as a suggestion, since a refusal blocks others. */
async function ridOf(desk: Desk, choices: Choices, options: readonly string[], round = 0): Promise<Shown> {
  const shown = consistent(await desk.evaluate(without(choices, options)));
  const returned = options.filter((each) => {
    const option = shown.menu.option(each);
    return option && shown.isTicked(option) && !shown.isFixed(each);
  });
  if (returned.length === 0 || round === MOST_REFUSALS) return shown;
  return ridOf(desk, declining(shown.choices, returned), options, round + 1);
}

/** Gives up choices, newest first, until none of them needs the options. Undefined if the product itself does. */
async function wayOut(desk: Desk, choices: Choices, options: readonly string[]): Promise<Shown | undefined> {
  const shown = await ridOf(desk, choices, options);
  const staying = options.find((each) => shown.isFixed(each));
  if (staying === undefined) return shown;
  const { selections } = await desk.explain(shown.choices, staying);
  const cause = choices.selections.findLast((each) => selections.includes(each));
  return cause === undefined ? undefined : wayOut(desk, without(choices, [cause]), [...options, cause]);
}

async function takeBack(
  session: Session,
  turn: Turn,
  option: Option,
  options: readonly string[],
): Promise<void> {
  const { desk, shown: from, apply } = turn;
  const after = await ridOf(desk, from.choices, options);
  const staying = options.find((each) => after.isFixed(each));
  if (staying === undefined) {
    await apply(after.choices);
    noteSideEffects(session, from, option.group);
    return;
  }
  const explanation = await desk.explain(after.choices, staying);
  const outcome = await wayOut(desk, from.choices, options);
  const kind =
    outcome && from.evaluation.options[option.reference]?.state !== 'implied' ? 'remove' : 'implied';
  ask(session, explanation, { kind, subject: option.name, proposal: outcome && { from, outcome } });
}

/** Takes the option out, or says why it stays. With `wholeGroup`, no other takes its place. */
export function remove(session: Session, option: Option, wholeGroup = false): void {
  session.act(option.reference, async (turn) => {
    const options = (wholeGroup ? option.group.options : [option]).map(({ reference }) => reference);
    if (turn.shown.options.has(option.reference)) await takeBack(session, turn, option, options);
  });
}

export function setQuantity(session: Session, option: Option, next: (present: number) => number): void {
  session.act(option.reference, async ({ shown, apply }) => {
    if (!shown.options.has(option.reference)) return;
    const quantity = next(shown.quantityOf(option));
    if (quantity === shown.quantityOf(option)) return;
    const choices = choosing(shown, option);
    const quantities = { ...choices.quantities, [option.reference]: quantity };
    const conflict = await conflictIn(apply({ ...choices, quantities }));
    if (!conflict) {
      noteSideEffects(session, shown, option.group);
      return;
    }
    const subject = session.state.words.text('bill.units', { quantity, name: option.name });
    ask(session, conflict, { kind: 'impossible', subject });
  });
}

/** Applies exactly what the shopper was shown, unless the choices have moved on since. */
export function accept(session: Session, { proposal }: Question): void {
  session.update({ question: undefined });
  session.act('accept', async ({ shown, apply }) => {
    if (proposal && haveSameOptions(proposal.from.choices, shown.choices))
      await apply(proposal.outcome.choices);
  });
}
