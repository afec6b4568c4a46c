import { Dialog, Notice } from '@configurator/chassis/page/index.js';
import type { ProductImpact } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useCatalog } from '../state/catalog.js';
import { harm, unchecked } from '../state/harm.js';
import { useStore } from '../state/store.js';
import { Capped } from './capped.js';

function HarmedProduct({ impact }: { impact: ProductImpact }): VNode {
  const index = useCatalog();
  const { name, after, dying, reasons = [], why = {}, warnings = [], failedTests = [] } = impact;
  const lost = dying.map(
    (option) => `${index.fullName(option)} could no longer be chosen. ${why[option]?.join(' ') ?? ''}`,
  );
  const lines = [
    ...(after.sellable ? lost : reasons),
    ...[...warnings, ...failedTests].map(({ message }) => message),
  ];
  return (
    <div class="inset" role="group" aria-label={name}>
      <div class="row">
        <strong>{name}</strong>
        {!after.sellable && <span class="badge danger">Could not be sold</span>}
      </div>
      <Capped items={lines} step={6} class="faults">
        {(line) => <>{line}</>}
      </Capped>
    </div>
  );
}

/** Shows what a save would harm before it is made, or that nobody could tell. */
export function HarmDialog(): VNode | null {
  const asked = useStore(harm);
  const wasUnchecked = useStore(unchecked);
  if (!asked)
    return wasUnchecked ? (
      <Notice tone="warning">
        The products service is away, so the effect of your last change on products was not checked.
      </Notice>
    ) : null;
  const { impact, decide } = asked;
  const actions = (
    <>
      <button type="button" class="button" onClick={() => decide(false)}>
        Go back
      </button>
      <button type="button" class="button primary danger" onClick={() => decide(true)}>
        Save anyway
      </button>
    </>
  );
  return (
    <Dialog wide title="Before you save" onClose={() => decide(false)} actions={actions}>
      {impact.complete === false && (
        <Notice tone="warning">{impact.message ?? 'Not every product could be checked.'}</Notice>
      )}
      <Capped items={impact.products} step={5} class="stack">
        {(product) => <HarmedProduct impact={product} />}
      </Capped>
    </Dialog>
  );
}
