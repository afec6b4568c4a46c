import { counted, Empty } from '@configurator/chassis/page/index.js';
import type { ProductHealth } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { formatCount } from '../model/words.js';
import { Capped } from '../parts/capped.js';
import { Chip } from '../parts/chips.js';
import { Heading } from '../parts/heading.js';
import { Paged } from '../parts/paged.js';
import { useCatalog } from '../state/catalog.js';
import { productsApi } from '../state/products.js';

const PAGE_SIZE = 25;
const PATIENCE = 10;

const BADGES = {
  unsellable: ['danger', 'Cannot be sold'],
  attention: ['warning', 'Needs a look'],
  fine: ['success', 'Fine'],
  unknown: ['', 'Still being checked'],
} as const;

function Health({
  product,
  name,
  status,
  health,
  count,
  reasons,
  dead,
  deadCount,
  warnings,
  failedTests,
}: ProductHealth): VNode {
  const [tone, verdict] = BADGES[health];
  const remarks = [...reasons, ...[...failedTests, ...warnings].map(({ message }) => message)];
  return (
    <div class="stack health" role="group" aria-label={name}>
      <div class="row">
        <a href={`#/products/${product}`}>
          <strong>{name}</strong>
        </a>
        <span class={`badge ${tone}`}>{verdict}</span>
        {status === 'draft' && <span class="badge">Draft</span>}
        {count !== undefined && count !== '0' && (
          <span class="muted small">
            {formatCount(count)} {count === '1' ? 'configuration' : 'configurations'}
          </span>
        )}
      </div>
      {remarks.length > 0 && (
        <Capped items={remarks} step={4} class="faults">
          {(remark) => <>{remark}</>}
        </Capped>
      )}
      {health !== 'unsellable' && deadCount > 0 && (
        <div class="inset">
          <span class="muted small">
            {counted(deadCount, 'option')} cannot be chosen
            {deadCount > dead.length && `; these are the first ${dead.length}`}
          </span>
          <Capped items={dead} step={4} class="faults">
            {({ option, reasons: why }) => (
              <>
                <Chip id={option} /> {why.join(' ')}
              </>
            )}
          </Capped>
        </div>
      )}
    </div>
  );
}

/** Asks again while a product is being compiled. */
async function loadHealth(
  catalogRevision: number,
  cursor: string | undefined,
  signal: AbortSignal,
): Promise<Answer<{ items: ProductHealth[]; nextCursor?: string }>> {
  for (let tries = 1; ; tries++) {
    const page = await productsApi().listProductHealth({
      query: { cursor, limit: PAGE_SIZE },
      catalogRevision,
      signal,
    });
    if (tries === PATIENCE || page.body.items.every(({ health }) => health !== 'unknown')) return page;
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
}

export function HomeView(): VNode {
  const { revision, groups } = useCatalog();
  const start = (
    <Empty title="No products yet">
      {groups.length === 0 ? (
        <a href="#/groups">Start with a group of options, such as colours</a>
      ) : (
        <a href="#/products">Make a product from your groups</a>
      )}
      <a href="#/import">Or import a spreadsheet</a>
    </Empty>
  );
  return (
    <div class="stack">
      <Heading title="Your shop">Whether each product can be sold today, and what stands in the way.</Heading>
      <Paged
        load={(cursor, signal) => loadHealth(revision, cursor, signal)}
        ways={['Previous', 'Next']}
        empty={start}
      >
        {(health) => <Health {...health} />}
      </Paged>
    </div>
  );
}
