import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import type { Step } from '../session/menu.js';
import { goTo } from '../session/opening.js';
import { confirm } from '../session/ordering.js';
import { REVIEW } from '../session/steps.js';
import { FailedAction } from './failure.js';
import { Obstacles } from './obstacles.js';
import { type Scene, useWords } from './scene.js';
import type { Walk } from './steps.js';

const MOST_LISTED = 3;

function SideEffects({ session }: Scene): VNode {
  const { sideEffects, words } = session.state;
  const { gained = [], lost = [] } = sideEffects ?? {};
  const names = [...gained, ...lost.map((option) => words.text('picture.without', { option }))];
  const rest = names.length > MOST_LISTED + 1 ? names.splice(MOST_LISTED).length : 0;
  const options = [...names, ...(rest > 0 ? [`+${words.number(rest)}`] : [])].join(' · ');
  return (
    <p class="side-effects" aria-live="polite">
      {sideEffects && (
        <span>
          <Icon name="spark" /> {words.text('picture.alsoChanged', { options })}
        </span>
      )}
    </p>
  );
}

function Total({ shown }: Scene): VNode {
  const words = useWords();
  const { price, left, choices, whole } = shown;
  const from = choices.suggest || price?.from === price?.total ? undefined : price?.from;
  const remarks = [
    price && from !== undefined && words.text('total.from', { amount: words.money(from, price.currency) }),
    left.length > 0 && words.text('total.open', { count: left.length }),
    whole.leadTimeDays && words.text('option.leadTime', { days: whole.leadTimeDays }),
  ];
  return (
    <div class="running-total" role="status" aria-label={words.text('total.label')}>
      {price && <strong class="amount">{words.money(price.total, price.currency)}</strong>}{' '}
      <span class="muted small">{remarks.find(Boolean) ?? (price && words.text('total.label'))}</span>
    </div>
  );
}

/** The total and the way on, always in sight. */
export function Bar({ scene, walk }: { scene: Scene; walk: Walk | undefined }): VNode {
  const { session, shown, look } = scene;
  const words = useWords();
  const [previous, next] = [-1, 1].map((offset) => walk?.steps[walk.index + offset]);
  const moveTo = ({ id }: Step): void => goTo(session, { step: id });
  return (
    <footer class="bar">
      <div class="remarks">
        <SideEffects {...scene} />
        <FailedAction session={session} />
        <Obstacles {...scene} />
      </div>
      <Total {...scene} />
      {previous && (
        <button type="button" class="button back" onClick={() => moveTo(previous)}>
          <Icon name="back" /> <span>{words.text('step.back')}</span>
        </button>
      )}
      {next && (
        <button type="button" class="button primary" onClick={() => moveTo(next)}>
          {words.text(next === REVIEW ? 'step.review' : 'step.next')} <Icon name="forward" />
        </button>
      )}
      {!next && !session.start.preview && (
        // It takes the place of "Review", so the second half of a double click must not count.
        <button
          type="button"
          class="button primary"
          onClick={({ detail }) => detail < 2 && confirm(session, shown)}
        >
          {look.confirmLabel ?? words.text('action.confirm')}
        </button>
      )}
    </footer>
  );
}
