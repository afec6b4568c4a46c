import { Icon, Segmented } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { setCurrency, startOver, undo } from '../session/edits.js';
import { goTo } from '../session/opening.js';
import { CopyLink } from './copy-link.js';
import { type Scene, useWords } from './scene.js';

function Currency({ session, shown }: Scene): VNode | null {
  const label = useWords().text('total.currency');
  const { currencies } = shown.menu.form;
  const current = shown.price?.currency ?? '';
  if (currencies.every((currency) => currency === current)) return null;
  return (
    <select
      aria-label={label}
      value={current}
      onChange={(event) => setCurrency(session, event.currentTarget.value)}
    >
      {current === '' && (
        <option value="" disabled>
          {label}
        </option>
      )}
      {currencies.map((currency) => (
        <option key={currency}>{currency}</option>
      ))}
    </select>
  );
}

export function Tools(scene: Scene): VNode {
  const { session, shown, look } = scene;
  const words = useWords();
  const { selections, declined } = shown.choices;
  const actions = [
    ['undo', words.text('action.undo'), session.state.history.length > 0, undo],
    ['restart', words.text('action.startOver'), selections.length + declined.length > 0, startOver],
  ] as const;
  return (
    <div class="tools">
      {actions.map(([icon, label, isUseful, act]) => (
        <button
          key={icon}
          type="button"
          class="button quiet small"
          aria-disabled={!isUseful}
          onClick={() => isUseful && act(session)}
        >
          <Icon name={icon} /> <span>{label}</span>
        </button>
      ))}
      {look.link !== undefined && <CopyLink session={session} template={look.link} />}
      <Currency {...scene} />
      <Segmented
        label={words.text('view.label')}
        choices={[
          ['steps', words.text('view.steps')],
          ['free', words.text('view.free')],
        ]}
        value={session.viewOf(shown.menu)}
        onChange={(view) => goTo(session, { view })}
      />
    </div>
  );
}
