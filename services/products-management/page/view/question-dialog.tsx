import { Dialog } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { accept } from '../session/clicks.js';
import { isHeld, type Menu } from '../session/menu.js';
import type { Question } from '../session/state.js';
import type { Scene } from './scene.js';
import { useShowMore } from './show-more.js';

function titleOf({ kind }: Question, name: string): string {
  if (kind === 'switch') return `Switch to ${name}?`;
  if (kind === 'remove') return `Remove ${name}?`;
  return kind === 'implied' ? `${name} is included` : `${name} cannot be chosen`;
}

function Consequences(props: {
  title: string;
  kind: string;
  options: readonly string[];
  menu: Menu;
}): VNode | null {
  const { title, kind, options, menu } = props;
  const [shown, more] = useShowMore(options, 8, 'options');
  if (options.length === 0) return null;
  return (
    <div class={`consequences ${kind}`}>
      <h3>{title}</h3>
      <ul class="plain-list" aria-label={title}>
        {shown.map((option) => (
          <li key={option}>
            <span>{menu.nameOf(option)}</span>{' '}
            <span class="muted small">{menu.option(option)?.group.name}</span>
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

function Outcome({
  scene: { menu, money },
  proposal,
}: {
  scene: Scene;
  proposal: NonNullable<Question['proposal']>;
}): VNode {
  const { from, selections, outcome } = proposal;
  // The shopper's own choices come first, and then what goes or comes with them.
  const before = new Set([
    ...from.selections,
    ...Object.keys(from.options).filter((each) => isHeld(from, each)),
  ]);
  const after = new Set([
    ...selections,
    ...Object.keys(outcome.options).filter((each) => isHeld(outcome, each)),
  ]);
  const { price } = outcome;
  return (
    <>
      <Consequences
        title="You would lose"
        kind="lost"
        options={[...before].filter((each) => !after.has(each))}
        menu={menu}
      />
      <Consequences
        title="You would get"
        kind="gained"
        options={[...after].filter((each) => !before.has(each))}
        menu={menu}
      />
      {price && money && (
        <p class="row spread">
          {outcome.complete ? 'New total' : 'New total, from'}{' '}
          <strong class="amount">
            {money.amount(outcome.complete ? price.total : (price.from ?? price.total))}
          </strong>
        </p>
      )}
    </>
  );
}

export function QuestionDialog({ scene, question }: { scene: Scene; question: Question }): VNode {
  const { session, menu } = scene;
  const { kind, option, message, reasons, proposal } = question;
  const close = (): void => session.update({ question: undefined });
  const details = [...new Set(reasons.map((reason) => reason.message))].filter(
    (text) => !message.includes(text.replace(/\.$/, '')),
  );
  const actions = (
    <>
      <button type="button" class="button" onClick={close}>
        {proposal ? 'Keep my choices' : 'Got it'}
      </button>
      {proposal && (
        <button type="button" class="button primary" onClick={() => accept(session, question)}>
          {kind === 'remove' ? 'Remove' : 'Switch'}
        </button>
      )}
    </>
  );
  return (
    <Dialog title={titleOf(question, menu.nameOf(option))} onClose={close} actions={actions}>
      <p>{message}</p>
      {details.length > 0 && (
        <ul class="reasons muted">
          {details.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {proposal && <Outcome scene={scene} proposal={proposal} />}
    </Dialog>
  );
}
