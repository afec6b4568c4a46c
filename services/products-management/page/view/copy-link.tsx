import { Dialog, Field, Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export function CopyLink({ link }: { link: string }): VNode {
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  useEffect(() => {
    const timer = outcome === 'copied' ? setTimeout(() => setOutcome(undefined), 2500) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('copied');
    } catch {
      // A page on plain HTTP has no clipboard, and a frame may be denied it.
      setOutcome('refused');
    }
  };
  return (
    <>
      <button type="button" class="button quiet small" aria-live="polite" onClick={() => void copy()}>
        <Icon name={outcome === 'copied' ? 'check' : 'link'} />{' '}
        {outcome === 'copied' ? 'Copied' : 'Copy link'}
      </button>
      {outcome === 'refused' && (
        <Dialog title="Copy this link" onClose={() => setOutcome(undefined)}>
          <Field label="Link" hint="Anyone who has it can open this configuration.">
            {(control) => (
              <input {...control} readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}
