import { Dialog } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import type { PageMessages } from '../../messages/page.js';
import { accept } from '../session/clicks.js';
import type { Session } from '../session/session.js';
import type { Shown } from '../session/shown.js';
import type { Question } from '../session/state.js';
import { contentsOf } from './contents.js';
import { useWords } from './scene.js';
import { useShowMore } from './show-more.js';

interface Entry {
  readonly key: string;
  readonly name: string;
  readonly label: string;
}

function entriesOf(shown: Shown, words: PageMessages): Entry[] {
  const { items, inputItems } = contentsOf(shown, words);
  const options = items
    .filter(({ isOpen }) => !isOpen)
    .map(({ option, name, groupName, quantity = 1 }) => ({
      key: `${option} ${quantity}`,
      name: quantity === 1 ? name : words.text('bill.units', { quantity, name }),
      label: groupName,
    }));
  return [
    ...options,
    ...inputItems.map(({ input, name, text }) => ({ key: `${input} ${text}`, name: text, label: name })),
  ];
}

function Consequences(props: { kind: 'lose' | 'get'; among: Entry[]; except: Entry[] }): VNode | null {
  const title = useWords().text(`question.${props.kind}`);
  const kept = new Set(props.except.map(({ key }) => key));
  const [entries, more] = useShowMore(
    props.among.filter(({ key }) => !kept.has(key)),
    8,
  );
  if (entries.length === 0) return null;
  return (
    <div class={`consequences ${props.kind}`}>
      <h3>{title}</h3>
      <ul class="plain-list" aria-label={title}>
        {entries.map(({ key, name, label }) => (
          <li key={key}>
            <span>{name}</span> <span class="muted small">{label}</span>
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

function Outcome({ from, outcome }: NonNullable<Question['proposal']>): VNode {
  const words = useWords();
  const [before, after] = [entriesOf(from, words), entriesOf(outcome, words)];
  return (
    <>
      <Consequences kind="lose" among={before} except={after} />
      <Consequences kind="get" among={after} except={before} />
    </>
  );
}

function NewTotal({ outcome: { price, choices, evaluation } }: { outcome: Shown }): VNode | null {
  const words = useWords();
  if (!price) return null;
  const isWhole = choices.suggest || evaluation.complete;
  const amount = isWhole ? price.total : (price.from ?? price.total);
  return (
    <p class="row spread new-total">
      {words.text(isWhole ? 'question.total' : 'question.totalFrom')}{' '}
      <strong class="amount">{words.money(amount, price.currency)}</strong>
    </p>
  );
}

export function QuestionDialog({ session, question }: { session: Session; question: Question }): VNode {
  const words = useWords();
  const { kind, subject, message, reasons, proposal } = question;
  const close = (): void => session.update({ question: undefined });
  // Where the message leaves out a group's limit, that goes without saying.
  const telling = reasons.filter((reason) => reason.kind !== 'max');
  const details = [...new Set(telling.map((reason) => reason.message))].filter(
    (text) => !message.includes(text.replace(/\.$/, '')),
  );
  const actions = (
    <>
      {proposal && <NewTotal outcome={proposal.outcome} />}
      <button type="button" class="button" onClick={close}>
        {words.text(proposal ? 'question.keep' : 'question.understood')}
      </button>
      {proposal && (
        <button type="button" class="button primary" onClick={() => accept(session, question)}>
          {words.text(kind === 'switch' ? 'question.doSwitch' : 'question.doRemove')}
        </button>
      )}
    </>
  );
  return (
    <Dialog
      title={words.text(`question.${kind}`, { option: subject })}
      closeLabel={words.text('action.close')}
      onClose={close}
      actions={actions}
    >
      <p>{message}</p>
      {details.length > 0 && (
        <ul class="reasons muted">
          {details.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {proposal && <Outcome {...proposal} />}
    </Dialog>
  );
}
