import { Notice } from '@configurator/chassis/page/index.js';
import type { Draft } from '@configurator/contracts';
import type { VNode } from 'preact';
import { mend, setInput } from '../session/edits.js';
import { type Scene, useWords } from './scene.js';

export function CatalogChanges({ session, shown }: Scene): VNode | null {
  const words = useWords();
  const { menu, price, evaluation } = shown;
  const { changes = [], conflict, proposal }: Partial<Draft> = evaluation;
  if (changes.length === 0 && !conflict) return null;
  const describe = ({ message, before, after }: Draft['changes'][number]): string => {
    if (!price || before === undefined || after === undefined) return message;
    const money = (amount: number): string => words.money(amount, price.currency);
    return words.text('change.total', { before: money(before), after: money(after) });
  };
  const lostInputs = changes.flatMap(({ input }) =>
    menu.form.inputs.some(({ id }) => id === input) ? [] : (input ?? []),
  );
  const dropped = proposal?.dropped.map((option) => menu.nameOf(option)) ?? [];
  return (
    <Notice tone="warning">
      <strong>{words.text('change.title')}</strong>
      {changes.length > 0 ? (
        changes.map((change, index) => <p key={index}>{describe(change)}</p>)
      ) : (
        <p>{conflict?.message}</p>
      )}
      {lostInputs.map((input) => (
        <button
          key={input}
          type="button"
          class="button small"
          onClick={() => setInput(session, input, undefined)}
        >
          {words.text('change.without', { options: input })}
        </button>
      ))}
      {conflict && (
        <button type="button" class="button small" onClick={() => mend(session)}>
          {dropped.length > 0
            ? words.text('change.without', { options: words.list(dropped, 'and') })
            : words.text('change.repair')}
        </button>
      )}
    </Notice>
  );
}
