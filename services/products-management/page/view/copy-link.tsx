import { Dialog, Field, Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { share } from '../session/ordering.js';
import type { Session } from '../session/session.js';
import { useWords } from './scene.js';

const NOTICE_MS = 2500;

export function CopyLink({ session, template }: { session: Session; template: string }): VNode {
  const words = useWords();
  const [isCopied, setCopied] = useState(false);
  const [uncopied, setUncopied] = useState<string>();
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);
  const copy = async (id: string): Promise<void> => {
    const link = new URL(template.replaceAll('{id}', id), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      // A page on plain HTTP has no clipboard, and a frame may be denied it.
      setUncopied(link);
    }
  };
  return (
    <>
      <button
        type="button"
        class="button quiet small"
        aria-live="polite"
        onClick={() => share(session, copy)}
      >
        <Icon name={isCopied ? 'check' : 'link'} />{' '}
        <span>{words.text(isCopied ? 'link.copied' : 'link.copy')}</span>
      </button>
      {uncopied !== undefined && (
        <Dialog
          title={words.text('link.copy')}
          closeLabel={words.text('action.close')}
          onClose={() => setUncopied(undefined)}
        >
          <Field label={words.text('link.label')} hint={words.text('link.hint')}>
            {(control) => (
              <input
                {...control}
                readOnly
                value={uncopied}
                onFocus={(event) => event.currentTarget.select()}
              />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}
