import type { ProductsClient } from '@configurator/contracts/client';
import { type Choices, NO_OPTIONS } from './choices.js';
import { SetupError } from './connection.js';
import { Desk, type Outcome } from './desk.js';
import type { Menu } from './menu.js';
import { isOwnDraft } from './own-drafts.js';
import type { Session } from './session.js';
import type { State } from './state.js';
import { REVIEW, stepsAhead } from './steps.js';
import { variantChoices } from './variants.js';

/** Of a product with thousands of options, only those of the step are asked for. */
function groupsAt(session: Session, menu: Menu, step: string | undefined): string[] | undefined {
  if (!menu.hasThousands || session.viewOf(menu) === 'free') return undefined;
  return menu.steps.find(({ id }) => id === step)?.groups.map(({ id }) => id) ?? [];
}

async function move(session: Session, change: Pick<State, 'view' | 'step'>): Promise<void> {
  session.update({ ...change, sideEffects: undefined });
  const { desk } = session;
  const { shown, step } = session.state;
  if (!desk || !shown) return;
  const groups = groupsAt(session, shown.menu, step);
  if (groups?.join() === desk.groups?.join()) return;
  desk.groups = groups;
  await session.refresh();
}

export function goTo(session: Session, change: Pick<State, 'view' | 'step'>): void {
  // In turn with the clicks: one before it may bring a step into being, and a refused value must be seen.
  session.enqueue('move', () => move(session, change));
}

async function begin(session: Session, desk: Desk, outcome: Outcome, step?: string): Promise<void> {
  session.desk = desk;
  const first = step ?? (outcome.shown && stepsAhead(outcome.shown)[0]?.id);
  session.update({
    configuration: undefined,
    ...outcome,
    step: first,
    history: [],
    refusedInputs: new Map(),
  });
  await move(session, {});
}

async function openProduct(session: Session, client: ProductsClient): Promise<void> {
  const { variant, currency, suggest } = session.start;
  const product = session.desk?.product ?? session.start.product;
  if (product === undefined)
    throw new SetupError('The configurator needs a product or a configuration attribute.');
  const desk = new Desk(client, product, session.access.at);
  const menu = await desk.menu();
  desk.groups = groupsAt(session, menu, menu.steps[0]?.id);
  const empty: Choices = { ...NO_OPTIONS, inputs: {}, suggest, currency };
  const choices = variant === undefined ? empty : await variantChoices(desk, empty, variant);
  await begin(session, desk, { shown: await desk.evaluate(choices) });
}

export function open(session: Session): void {
  const { configuration, product, isLinked, preview } = session.start;
  session.enqueue('open', async (client) => {
    const answer = configuration === undefined ? undefined : await client.getConfiguration({ configuration });
    // A shop that moves on to another product may leave the last one's id in place.
    if (!answer || (product !== undefined && product !== answer.body.product))
      return openProduct(session, client);
    const desk = new Desk(client, answer.body.product, session.access.at);
    // Somebody else's draft is only looked at, and the first change starts a copy.
    const isForeign =
      answer.body.status === 'draft' && (preview || (isLinked && !isOwnDraft(answer.body.id)));
    await begin(session, desk, await (isForeign ? desk.look(answer.body) : desk.take(answer)));
  });
}

/** Stores the new draft at once, so that the shop's address moves on from the last one. */
export function startAfresh(session: Session): void {
  if (session.state.pending.includes('start')) return;
  session.enqueue('start', async (client) => {
    await openProduct(session, client);
    const { desk } = session;
    const { shown } = session.state;
    if (desk && shown && !session.start.preview)
      session.update(await desk.save(shown.choices, shown.choices));
  });
}

/** A new draft with a confirmation's choices, at today's catalog. */
export function reopen(session: Session, from: string, at: 'start' | 'review'): void {
  if (session.state.pending.includes('start')) return;
  session.enqueue('start', async () => {
    const { desk } = session;
    if (!desk) return;
    const outcome = await desk.adopt(await desk.create({ from }));
    await begin(session, desk, outcome, at === 'review' ? REVIEW.id : undefined);
  });
}
