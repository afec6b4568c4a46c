import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import type { Step } from '../session/menu.js';
import { goTo } from '../session/opening.js';
import { REVIEW } from '../session/steps.js';
import { type Scene, useWords } from './scene.js';

const MOST_SEGMENTS = 12;

/** The steps that there are now, and where the shopper is. */
export interface Walk {
  readonly steps: readonly Step[];
  readonly index: number;
  readonly step: Step;
}

function nameOf(step: Step, words: PageMessages): string {
  if (step.name !== undefined) return step.name;
  if (step === REVIEW) return words.text('step.review');
  if (step.groups.length > 0) return words.text('step.rest');
  const names = step.inputs.map(({ name }) => name);
  return names.length > 2 ? words.text('step.inputs') : words.list(names, 'and');
}

function Segments({ scene: { session, shown }, walk }: { scene: Scene; walk: Walk }): VNode {
  const words = useWords();
  if (walk.steps.length > MOST_SEGMENTS)
    return (
      <select
        aria-label={words.text('step.list')}
        value={walk.step.id}
        onChange={(event) => goTo(session, { step: event.currentTarget.value })}
      >
        {walk.steps.map((step) => (
          <option key={step.id} value={step.id}>
            {nameOf(step, words)}
          </option>
        ))}
      </select>
    );
  return (
    <ol class="plain-list segments">
      {walk.steps.map((step, index) => (
        <li key={step.id} class={index < walk.index ? (shown.leftIn(step).length > 0 ? 'left' : 'done') : ''}>
          <button
            type="button"
            title={nameOf(step, words)}
            aria-current={step === walk.step ? 'step' : undefined}
            onClick={() => goTo(session, { step: step.id })}
          >
            <span>{nameOf(step, words)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export function Progress({ scene, walk }: { scene: Scene; walk: Walk }): VNode {
  const words = useWords();
  const { steps, index, step } = walk;
  const heading = useRef<HTMLHeadingElement>(null);
  const seen = useRef(step.id);
  useLayoutEffect(() => {
    // Only after a move: opening must not pull a shop's page to the element.
    if (seen.current === step.id) return;
    seen.current = step.id;
    const editor = heading.current?.closest('.editor');
    if (editor && editor.getBoundingClientRect().top < 0) editor.scrollIntoView();
    if (steps.length <= MOST_SEGMENTS) heading.current?.focus({ preventScroll: true });
  }, [step.id]);
  return (
    <>
      <nav aria-label={words.text('step.list')}>
        <Segments scene={scene} walk={walk} />
      </nav>
      <header class="step">
        <h3 ref={heading} tabIndex={-1}>
          {nameOf(step, words)}
        </h3>
        <span class="muted small">
          {words.text('step.position', { number: index + 1, count: steps.length })}
        </span>
        {step.description && <p class="muted">{step.description}</p>}
      </header>
    </>
  );
}
