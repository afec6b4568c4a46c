import { Empty, Loading } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { problemOf } from '../session/connection.js';
import { startAfresh } from '../session/opening.js';
import type { Session } from '../session/session.js';
import { Editor } from './editor.js';
import { FailedStart } from './failure.js';
import { Receipt } from './receipt.js';
import { type Look, Words } from './scene.js';

interface ConfiguratorProps {
  readonly session: Session;
  readonly look: Look;
}

function Unopened({ session }: { session: Session }): VNode {
  const { configuration, failure, words } = session.state;
  if (configuration) return <Empty title={words.text('failure.notSold')} />;
  if (!failure) return <Loading label={words.text('state.loading')} />;
  if (problemOf(failure.error)?.code !== 'MISSING_CONFIGURATION') return <FailedStart {...failure} />;
  return (
    <Empty title={words.text('state.lostLink')} icon="link">
      <p>{words.text('state.lostLinkWhy')}</p>
      {session.start.product !== undefined && (
        <button type="button" class="button primary" onClick={() => startAfresh(session)}>
          {words.text('state.startNew')}
        </button>
      )}
    </Empty>
  );
}

function Content({ session, look }: ConfiguratorProps): VNode {
  const { configuration, shown } = session.state;
  if (configuration?.status === 'confirmed')
    return <Receipt session={session} confirmation={configuration} look={look} />;
  if (shown) return <Editor key={shown.menu.form.product.id} session={session} shown={shown} look={look} />;
  return (
    <div class="card">
      <Unopened session={session} />
    </div>
  );
}

export function Configurator(props: ConfiguratorProps): VNode {
  return (
    <Words.Provider value={props.session.state.words}>
      <Content {...props} />
    </Words.Provider>
  );
}
