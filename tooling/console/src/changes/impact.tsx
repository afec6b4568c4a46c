import type { Effect, Effects } from '@configurator/catalog-files/importing/effects.js';
import { Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { formatCount } from '../model/words.js';
import { Capped } from '../parts/capped.js';
import { Chip } from '../parts/chips.js';
import { ChipRow } from '../parts/users.js';

function countOf({ count }: Effect['after']): string {
  return count === undefined ? 'too complex to count' : formatCount(count);
}

function ProductEffect(effect: Effect): VNode {
  const {
    product,
    name,
    before,
    after,
    dying,
    revived,
    reasons = [],
    warnings = [],
    failedTests = [],
  } = effect;
  const remarks = [...reasons, ...[...failedTests, ...warnings].map(({ message }) => message)];
  const chip = (id: string): VNode => <Chip id={id} />;
  return (
    <div class="inset" role="group" aria-label={name}>
      <div class="row">
        <strong>{name}</strong> <code>{product}</code>
        {!after.sellable && (
          <span class="badge danger">
            {!before ? 'Cannot be sold' : before.sellable ? 'Can no longer be sold' : 'Still cannot be sold'}
          </span>
        )}
        {after.sellable && before?.sellable === false && <span class="badge success">Can be sold again</span>}
      </div>
      <dl class="facts">
        <div>
          <dt>Configurations</dt>
          <dd>
            {before && before.count === after.count
              ? `${countOf(after)}, as before`
              : `${before ? countOf(before) : 'New'} → ${countOf(after)}`}
          </dd>
        </div>
        <ChipRow term="No longer possible" ids={dying} chip={chip} />
        <ChipRow term="Possible again" ids={revived} chip={chip} />
      </dl>
      {remarks.length > 0 && (
        <Notice tone="warning">
          <Capped items={remarks} step={4} class="faults">
            {(remark) => <>{remark}</>}
          </Capped>
        </Notice>
      )}
    </div>
  );
}

function harmOf({ before, after, dying, warnings = [], failedTests = [] }: Effect): number {
  return before?.sellable && !after.sellable
    ? Number.MAX_SAFE_INTEGER
    : dying.length + warnings.length + failedTests.length;
}

export function ImpactReport({ impact: { answered, message, products } }: { impact: Effects }): VNode {
  return (
    <>
      {(!answered || message) && (
        <Notice tone="warning">{message ?? 'The effect on products is unknown.'}</Notice>
      )}
      {answered && !message && products.length === 0 && <p class="muted">No product is affected.</p>}
      {products.length > 0 && (
        <Capped
          items={products.toSorted((one, other) => harmOf(other) - harmOf(one))}
          step={10}
          class="stack"
        >
          {(product) => <ProductEffect {...product} />}
        </Capped>
      )}
    </>
  );
}
