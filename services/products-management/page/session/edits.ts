import { messageOf } from '@configurator/chassis/page/index.js';
import type { Draft, Value, Violation } from '@configurator/contracts';
import { problemOf } from './connection.js';
import { isHeld } from './menu.js';
import type { Session } from './session.js';

export function replaceSelections(session: Session, selections: readonly string[]): void {
  session.act('replace', ({ edit }) => edit({ selections: [...selections] }));
}

export function finish(session: Session, prefer: 'defaults' | 'cheapest'): void {
  session.act('finish', async ({ client, draft, about, edit }) => {
    const { selections, price } = draft;
    const { body } = await client.complete({
      ...about,
      body: { selections, currency: price?.currency, prefer },
    });
    // What is implied stays so, and goes again with the choice that brought it.
    await edit({
      selections: [...selections, ...body.selections.filter((option) => !isHeld(draft, option))],
    });
  });
}

export function undo(session: Session): void {
  session.act('undo', async ({ edit }) => {
    const { history } = session.state;
    const selections = history.at(-1);
    if (!selections) return;
    await edit({ selections: [...selections] });
    session.update({ history: history.slice(0, -1) });
  });
}

export function setCurrency(session: Session, currency: string): void {
  session.act('currency', ({ edit }) => edit({ currency }));
}

export function noteRefusedInput(session: Session, input: string, message: string | undefined): void {
  const refusedInputs = new Map(session.state.refusedInputs);
  if (message === undefined) refusedInputs.delete(input);
  else refusedInputs.set(input, message);
  session.update({ refusedInputs });
}

export function setInput(session: Session, input: string, value: Value | null): void {
  session.act(`input ${input}`, async ({ edit }) => {
    try {
      await edit({ inputs: { [input]: value } });
      noteRefusedInput(session, input, undefined);
    } catch (error) {
      const isInvalid = problemOf(error)?.code === 'INPUT_INVALID';
      noteRefusedInput(session, input, isInvalid ? messageOf(error) : 'This was not saved. Enter it again.');
      if (!isInvalid) throw error;
    }
  });
}

/** While a group lacks a choice, the rules that it breaks by being empty only confuse. */
function mostTelling(violations: Violation[]): Violation[] {
  const lacksChoice = violations.some(({ code }) => code === 'TOO_FEW_SELECTIONS');
  return violations.filter(({ code }) => !lacksChoice || code !== 'RULE_VIOLATED');
}

/** Confirms at the total that the shopper saw when clicking, or not at all. */
export function confirm(session: Session, seen: Draft): void {
  session.act('confirm', async ({ client, draft, target, ifMatch, show }) => {
    const refused = [...session.state.refusedInputs].filter(([input]) => draft.inputStates?.[input]?.visible);
    if (refused.length > 0) session.update({ obstacles: refused.map(([, message]) => message) });
    // An earlier click has met with a question or an error, which comes first.
    if (refused.length > 0 || session.state.question || session.state.failure) return;
    try {
      await show(await client.confirm({ ...target, ifMatch, body: { expectedTotal: seen.price?.total } }));
    } catch (error) {
      const { code, violations } = problemOf(error) ?? {};
      const obstacles =
        code === 'PRICE_CHANGED'
          ? ['The total has changed. Check it, and confirm again.']
          : violations && mostTelling(violations).map(({ message }) => message);
      if (!obstacles) throw error;
      await session.refresh(client);
      session.update({ obstacles });
    }
  });
}
