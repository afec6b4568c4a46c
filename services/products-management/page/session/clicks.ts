import type { Problem } from '@configurator/contracts';
import { problemOf } from './connection.js';
import type { Session, Turn } from './session.js';
import type { Question } from './state.js';

/** The refusal of a click for what else is chosen. Any other error is thrown on. */
async function conflictIn(click: Promise<void>): Promise<Problem | undefined> {
  try {
    await click;
    return undefined;
  } catch (error) {
    const problem = problemOf(error);
    if (problem?.code === 'SELECTION_CONFLICT' || problem?.code === 'OPTION_DEPENDENCIES_MISSING')
      return problem;
    throw error;
  }
}

async function ask(
  session: Session,
  { client, draft, about }: Turn,
  kind: Question['kind'],
  option: string,
  { detail: message, conflict, proposal: repair }: Pick<Problem, 'detail' | 'conflict' | 'proposal'>,
): Promise<void> {
  await session.refresh(client);
  const from = session.state.configuration;
  if (from?.status !== 'draft') return;
  const question = { option, message, reasons: conflict?.reasons ?? [] };
  if (repair) {
    const { selections } = repair;
    const body = { selections, inputs: from.inputs, currency: draft.price?.currency };
    const { body: outcome } = await client.evaluate({ ...about, body });
    session.update({ question: { ...question, kind, proposal: { from, selections, outcome } } });
  } else session.update({ question: { ...question, kind: 'impossible' } });
}

async function chooseInOrder(session: Session, turn: Turn, option: string): Promise<void> {
  const refusal = await conflictIn(turn.client.select({ ...turn.target, body: { option } }).then(turn.show));
  if (refusal) await ask(session, turn, 'switch', option, refusal);
}

/** `select` would insist on the option's requirements first; an edit lets them follow. */
async function chooseFreely(session: Session, turn: Turn, option: string): Promise<void> {
  const { client, draft, menu, about } = turn;
  if (!(await conflictIn(turn.edit({ selections: menu.adding(draft.selections, option) })))) return;
  const request = { ...about, body: { selections: draft.selections, option } };
  const { body: conflict } = await client.explain(request);
  const proposal = conflict.state === 'unavailable' ? undefined : (await client.repair(request)).body;
  await ask(session, turn, 'switch', option, { detail: conflict.message, conflict, proposal });
}

export function choose(session: Session, option: string): void {
  const inOrder = session.state.view === 'steps';
  session.act(option, (turn) => (inOrder ? chooseInOrder : chooseFreely)(session, turn, option));
}

export function remove(session: Session, option: string): void {
  session.act(option, async (turn) => {
    if (!turn.draft.selections.includes(option)) return;
    const refusal = await conflictIn(
      turn.client.unselect({ ...turn.target, body: { option } }).then(turn.show),
    );
    if (refusal) await ask(session, turn, 'remove', option, refusal);
  });
}

export function explainImplied(session: Session, option: string): void {
  session.act(option, async ({ client, draft, about }) => {
    const { body } = await client.explain({ ...about, body: { selections: draft.selections, option } });
    if (body.state !== 'implied') return session.refresh(client);
    session.update({ question: { kind: 'implied', option, message: body.message, reasons: body.reasons } });
  });
}

/** Applies exactly what the shopper was shown. If the draft has moved on since, the click is tried anew. */
export function accept(session: Session, { kind, option, proposal }: Question): void {
  session.update({ question: undefined });
  session.act(option, async ({ draft, edit }) => {
    if (proposal?.from.selections.join() === draft.selections.join())
      await edit({ selections: proposal.selections });
    else (kind === 'remove' ? remove : choose)(session, option);
  });
}
