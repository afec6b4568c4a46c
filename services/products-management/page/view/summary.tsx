import { Icon, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { confirm, finish, replaceSelections, setCurrency, undo } from '../session/edits.js';
import { isHeld } from '../session/menu.js';
import { Bill, type Contents, Total } from './bill.js';
import { CopyLink } from './copy-link.js';
import type { Scene } from './scene.js';

const MOST_OBSTACLES = 3;

function contentsOf({ draft, menu }: Scene): Contents {
  const items = menu.groups
    .flatMap(({ options }) => options.filter(({ reference }) => isHeld(draft, reference)))
    .map(({ reference, name, group }) => ({
      option: reference,
      name,
      groupName: group.name,
      implied: draft.options[reference]?.state === 'implied',
    }));
  const inputItems = menu.form.inputs
    .filter(({ id }) => Object.hasOwn(draft.inputs, id) && draft.inputStates?.[id]?.visible)
    .map((input) => {
      const values = [draft.inputs[input.id]].flat();
      const parts =
        input.kind === 'list'
          ? input.values.filter(({ id }) => values.includes(id)).map(({ name }) => name)
          : values;
      const unit = input.kind === 'number' && input.unit ? ` ${input.unit}` : '';
      return { input: input.id, name: input.name, text: parts.join(', ') + unit };
    });
  return { items, inputItems, price: draft.price };
}

function Currency({ session, draft, menu }: Scene): VNode | null {
  const { currencies } = menu.form;
  const current = draft.price?.currency ?? '';
  if (currencies.every((currency) => currency === current)) return null;
  return (
    <select
      aria-label="Currency"
      value={current}
      onChange={(event) => setCurrency(session, event.currentTarget.value)}
    >
      {current === '' && (
        <option value="" disabled>
          Currency
        </option>
      )}
      {currencies.map((currency) => (
        <option key={currency}>{currency}</option>
      ))}
    </select>
  );
}

function Actions({ session, draft }: Scene): VNode {
  const { obstacles } = session.state;
  const confirmButton = useRef<HTMLButtonElement>(null);
  const finishWith = (prefer: 'defaults' | 'cheapest'): void => {
    confirmButton.current?.focus({ preventScroll: true });
    finish(session, prefer);
  };
  return (
    <div class="actions">
      {obstacles && (
        <Notice tone="warning">
          {obstacles.slice(0, MOST_OBSTACLES).map((text, index) => (
            <p key={index}>{text}</p>
          ))}
          {obstacles.length > MOST_OBSTACLES && <p>And {obstacles.length - MOST_OBSTACLES} more.</p>}
        </Notice>
      )}
      {draft.consistent && !draft.complete && (
        <div class="finish">
          <button type="button" class="button primary" onClick={() => finishWith('defaults')}>
            <Icon name="spark" /> Finish for me
          </button>
          {draft.price && (
            <button
              type="button"
              class="button"
              aria-label="Cheapest finish"
              onClick={() => finishWith('cheapest')}
            >
              Cheapest
            </button>
          )}
        </div>
      )}
      <button
        ref={confirmButton}
        type="button"
        class={draft.complete ? 'button primary' : 'button'}
        onClick={() => confirm(session, draft)}
      >
        Confirm
      </button>
    </div>
  );
}

export function Summary({ scene, link }: { scene: Scene; link: string | undefined }): VNode {
  const { session, draft, money } = scene;
  const panel = useRef<HTMLElement>(null);
  return (
    <>
      <div class="dock">
        <strong class="amount">{draft.price && money?.amount(draft.price.total)}</strong>
        <button
          type="button"
          class="button primary"
          onClick={() => {
            panel.current?.scrollIntoView();
            panel.current?.focus();
          }}
        >
          Review
        </button>
      </div>
      <section ref={panel} class="card summary" aria-label="Your configuration" tabIndex={-1}>
        <header class="row spread">
          <h3>Your configuration</h3>
          <Currency {...scene} />
        </header>
        <Bill contents={contentsOf(scene)} money={money} />
        {draft.sku !== undefined && <p class="muted small">Ready-made model {draft.sku}</p>}
        <Total price={draft.price} money={money} />
        <Actions {...scene} />
        <footer>
          <button
            type="button"
            class="button quiet small"
            aria-disabled={session.state.history.length === 0}
            onClick={() => undo(session)}
          >
            <Icon name="undo" /> Undo
          </button>
          <button
            type="button"
            class="button quiet small"
            aria-disabled={draft.selections.length === 0}
            onClick={() => replaceSelections(session, [])}
          >
            Start over
          </button>
          {link && <CopyLink link={link} />}
        </footer>
      </section>
    </>
  );
}
