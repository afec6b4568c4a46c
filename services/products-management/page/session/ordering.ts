import { randomKey } from '@configurator/chassis/page/index.js';
import type { Problem } from '@configurator/contracts';
import { problemOf } from './connection.js';
import { setInput } from './edits.js';
import type { Session } from './session.js';
import type { Shown } from './shown.js';
import type { State } from './state.js';

/** What the page can tell without asking. */
function obstaclesIn({ words, refusedInputs }: State, shown: Shown): string[] {
  const refused = shown.menu.form.inputs.flatMap((input) =>
    shown.isVisible(input) ? (refusedInputs.get(input.id)?.message ?? []) : [],
  );
  const left = shown.left.map(({ name }) => name);
  if (refused.length > 0 || left.length === 0) return refused;
  const named = left.length > 4 ? [...left.slice(0, 3), '…'].join(', ') : words.list(left, 'and');
  return [words.text('obstacle.open', { groups: named })];
}

function obstaclesOf({ words }: State, { code, violations }: Partial<Problem> = {}): string[] | undefined {
  if (code === 'PRICE_CHANGED') return [words.text('obstacle.totalChanged')];
  if (code === 'CONTENTS_CHANGED') return [words.text('obstacle.contentsChanged')];
  return violations?.length ? violations.map(({ message }) => message) : undefined;
}

/** Confirms the options and the total that the shopper saw when clicking, or nothing. */
export function confirm(session: Session, seen: Shown): void {
  // Other choices may have made room for a value since it was refused. One that is on its way is newer.
  const { refusedInputs, pending } = session.state;
  for (const [input, { entry, wasSent }] of refusedInputs)
    if (wasSent && !pending.includes(`input ${input}`)) setInput(session, input, entry);
  const idempotencyKey = randomKey();
  session.act('confirm', async ({ desk, shown, apply }) => {
    // An earlier click has met with a question or an error, which comes first.
    if (session.state.question || session.state.failure) return;
    const known = obstaclesIn(session.state, shown);
    if (known.length > 0) {
      session.update({ obstacles: known });
      return;
    }
    if (!desk.hasDraft) await apply(shown.choices);
    if (!session.state.shown?.hasExactly([...seen.options])) {
      session.update({ obstacles: obstaclesOf(session.state, { code: 'CONTENTS_CHANGED' }) });
      return;
    }
    try {
      session.update(await desk.confirm(seen.price?.total, idempotencyKey));
    } catch (error) {
      const obstacles = obstaclesOf(session.state, problemOf(error));
      if (!obstacles) throw error;
      await session.refresh();
      session.update({ obstacles });
    }
  });
}

/** Hands over the id for a link: a confirmation's own, or that of a copy, which leads nobody to this draft. */
export function share(session: Session, use: (id: string) => Promise<void>): void {
  const { configuration } = session.state;
  if (configuration?.status === 'confirmed') void use(configuration.id);
  else session.act('share', async ({ desk, shown }) => use((await desk.create(shown.choices)).body.id));
}
