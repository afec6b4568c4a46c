import { Empty, Failure, Loading, Segmented } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { problemOf } from '../session/connection.js';
import type { Session } from '../session/session.js';
import { Choices } from './choices.js';
import { moneyIn } from './money.js';
import { CatalogChanges, FailedAction } from './notices.js';
import { QuestionDialog } from './question-dialog.js';
import { Receipt } from './receipt.js';
import type { Scene } from './scene.js';
import { Summary } from './summary.js';

const VIEWS = [
  ['free', 'Any order'],
  ['steps', 'Step by step'],
] as const;

function Unopened({ session }: { session: Session }): VNode {
  const { failure } = session.state;
  if (!failure) return <Loading label="Loading the options…" />;
  if (problemOf(failure.error)?.code !== 'MISSING_CONFIGURATION')
    return <Failure title="The configurator could not start" error={failure.error} onRetry={failure.retry} />;
  return (
    <Empty title="This link leads to no configuration" icon="link">
      <p>The draft may have expired, or part of the link may be missing.</p>
      {session.product !== undefined && (
        <button type="button" class="button primary" onClick={() => session.startAfresh()}>
          Start a new one
        </button>
      )}
    </Empty>
  );
}

function Editor({ scene, link }: { scene: Scene; link: string | undefined }): VNode {
  const { session, menu } = scene;
  const { view, question, pending } = session.state;
  const { name, description } = menu.form.product;
  return (
    <div class="editor" aria-busy={pending.length > 0}>
      <header class="product">
        <div>
          <h2>{name}</h2>
          {description && <p class="muted">{description}</p>}
        </div>
        <Segmented
          label="View"
          choices={VIEWS}
          value={view}
          onChange={(next) => session.update({ view: next })}
        />
      </header>
      <div class="stack">
        <FailedAction session={session} />
        <CatalogChanges {...scene} />
        <Choices {...scene} />
      </div>
      <Summary scene={scene} link={link} />
      {question && <QuestionDialog scene={scene} question={question} />}
    </div>
  );
}

interface ConfiguratorProps {
  readonly session: Session;
  readonly language: string | undefined;
  /** The address that reopens a configuration, with `{id}` in it. */
  readonly linkTemplate: string | undefined;
}

export function Configurator({ session, language, linkTemplate }: ConfiguratorProps): VNode {
  const { configuration, menu } = session.state;
  const currency = configuration?.price?.currency;
  const money = useMemo(
    () => (currency === undefined ? undefined : moneyIn(currency, language)),
    [currency, language],
  );
  if (!configuration)
    return (
      <div class="card">
        <Unopened session={session} />
      </div>
    );
  const link = linkTemplate && new URL(linkTemplate.replaceAll('{id}', configuration.id), location.href).href;
  if (configuration.status === 'confirmed')
    return <Receipt session={session} confirmation={configuration} money={money} link={link} />;
  if (!menu)
    return (
      <div class="card">
        <Empty title="This product is no longer sold">Your draft cannot be changed or confirmed.</Empty>
      </div>
    );
  return <Editor key={configuration.id} scene={{ session, draft: configuration, menu, money }} link={link} />;
}
