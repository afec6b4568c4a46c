import { Dialog } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { accept } from '../session/clicks.js';
import type { Menu } from '../session/menu.js';
import type { Question } from '../session/state.js';
import type { Scene } from './scene.js';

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
  if (options.length === 0) return null;
  return (
    <div class={`consequences ${kind}`}>
      <h3>{title}</h3>
      <ul class="plain-list" aria-label={title}>
        {options.map((option) => (
          <li key={option}>
            <span>{menu.nameOf(option)}</span>{' '}
            <span class="muted small">{menu.option(option)?.group.name}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function QuestionDialog({
  scene: { session, menu },
  question,
}: {
  scene: Scene;
  question: Question;
}): VNode {
  const { kind, option, message, reasons, proposal } = question;
  const close = (): void => session.update({ question: undefined });
  const { from = [], selections = [] } = proposal ?? {};
  const details = [...new Set(reasons.map((reason) => reason.message))].filter(
    (text) => !message.includes(text),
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
      <Consequences
        title="You would lose"
        kind="lost"
        options={from.filter((each) => !selections.includes(each))}
        menu={menu}
      />
      <Consequences
        title="You would get"
        kind="gained"
        options={selections.filter((each) => !from.includes(each))}
        menu={menu}
      />
    </Dialog>
  );
}
