import type { Value } from '@configurator/contracts';
import { adding, NO_OPTIONS, repaired } from './choices.js';
import { conflictIn } from './clicks.js';
import { problemOf } from './connection.js';
import { omit } from './records.js';
import type { Session } from './session.js';
import type { RefusedInput } from './state.js';
import { variantChoices } from './variants.js';

export function startOver(session: Session): void {
  session.act('replace', ({ shown, apply }) => apply({ ...shown.choices, ...NO_OPTIONS }));
}

export function takeVariant(session: Session, variant: string): void {
  session.act('replace', async ({ desk, shown, apply }) =>
    apply(await variantChoices(desk, shown.choices, variant)),
  );
}

/** For choices that the catalog has broken. */
export function mend(session: Session): void {
  session.act('replace', async ({ desk, shown: { choices }, apply }) =>
    apply(repaired(choices, await desk.repair(choices))),
  );
}

export function finish(session: Session, prefer: 'defaults' | 'cheapest'): void {
  session.act('finish', async ({ desk, shown, apply }) => {
    const { choices, menu } = shown;
    const picked = choices.suggest
      ? menu.groups
          .flatMap((group) => (shown.isOpen(group) ? shown.optionsIn(group) : []))
          .map(({ reference }) => reference)
      : await desk.complete(choices, prefer);
    // What is implied stays so, and goes again with the choice that brought it.
    await apply(
      adding(
        choices,
        picked.filter((option) => !shown.isFixed(option)),
      ),
    );
  });
}

export function undo(session: Session): void {
  session.act('undo', async ({ shown: { choices }, apply }) => {
    const { history } = session.state;
    const last = history.at(-1);
    if (!last) return;
    await apply({ ...last, inputs: { ...last.inputs, ...choices.inputs }, currency: choices.currency });
    session.update({ history: history.slice(0, -1) });
  });
}

export function setCurrency(session: Session, currency: string): void {
  session.act('currency', async ({ desk, shown, apply }) => {
    const choices = { ...shown.choices, currency };
    // Looking at other prices is no reason to store a draft.
    if (desk.hasDraft) await apply(choices);
    else session.update({ shown: await desk.evaluate(choices) });
  });
}

export function noteRefusedInput(session: Session, input: string, refusal: RefusedInput | undefined): void {
  const refusedInputs = new Map(session.state.refusedInputs);
  if (refusal) refusedInputs.set(input, refusal);
  else refusedInputs.delete(input);
  session.update({ refusedInputs });
}

export function setInput(session: Session, input: string, value: Value | undefined): void {
  session.act(`input ${input}`, async ({ shown: { choices, menu }, apply }) => {
    // Left out, an input would have its default again.
    const hasDefault = menu.form.inputs.some((each) => each.id === input && each.default !== undefined);
    const given = value ?? (hasDefault && choices.suggest ? '' : undefined);
    const inputs =
      given === undefined ? omit(choices.inputs, [input]) : { ...choices.inputs, [input]: given };
    const note = (message: string | undefined): void =>
      noteRefusedInput(
        session,
        input,
        message === undefined ? undefined : { message, entry: value, wasSent: true },
      );
    try {
      note((await conflictIn(apply({ ...choices, inputs })))?.message);
    } catch (error) {
      const { code, detail } = problemOf(error) ?? {};
      const isInvalid = code === 'INPUT_INVALID';
      note(isInvalid ? detail : session.state.words.text('field.notSaved'));
      if (!isInvalid) throw error;
    }
  });
}
