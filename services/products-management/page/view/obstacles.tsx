import { Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { finish } from '../session/edits.js';
import type { Step } from '../session/menu.js';
import { goTo } from '../session/opening.js';
import type { Shown } from '../session/shown.js';
import type { Scene } from './scene.js';

const MOST_LISTED = 3;

function waysToFinish(shown: Shown): ('defaults' | 'cheapest')[] {
  const { choices, evaluation, price } = shown;
  if (choices.suggest) return evaluation.open?.length ? ['defaults'] : [];
  if (evaluation.complete || !evaluation.consistent) return [];
  return price ? ['defaults', 'cheapest'] : ['defaults'];
}

/** Leads to the first step with something to choose, fill in or correct. */
function WayBack({ session, shown }: Scene): VNode | null {
  const { words, refusedInputs, step: current } = session.state;
  const wanting = (step: Step): { name: string } | undefined =>
    step.inputs.find(({ id }) => refusedInputs.has(id)) ?? shown.leftIn(step)[0];
  const step = shown.menu.steps.find(wanting);
  if (!step || step.id === current || session.viewOf(shown.menu) === 'free') return null;
  return (
    <button type="button" class="button small" onClick={() => goTo(session, { step: step.id })}>
      {words.text('action.goTo', { name: wanting(step)?.name ?? '' })}
    </button>
  );
}

/** Why the confirmation did not go through, and what to do about it. */
export function Obstacles(scene: Scene): VNode | null {
  const { session, shown } = scene;
  const { obstacles, words } = session.state;
  if (!obstacles) return null;
  return (
    <Notice tone="warning">
      {obstacles.slice(0, MOST_LISTED).map((text, index) => (
        <p key={index}>{text}</p>
      ))}
      {obstacles.length > MOST_LISTED && (
        <p>{words.text('obstacle.more', { count: obstacles.length - MOST_LISTED })}</p>
      )}
      <div class="row">
        <WayBack {...scene} />
        {waysToFinish(shown).map((prefer) => (
          <button key={prefer} type="button" class="button small" onClick={() => finish(session, prefer)}>
            {words.text(prefer === 'defaults' ? 'action.finish' : 'action.cheapest')}
          </button>
        ))}
      </div>
    </Notice>
  );
}
