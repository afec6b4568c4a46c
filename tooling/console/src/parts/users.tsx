import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import type { Usages } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';
import { Capped } from './capped.js';
import { Chip } from './chips.js';
import { Loaded, Panel } from './panel.js';
import { ProductChip } from './product-chip.js';

function RuleChip({ id }: { id: string }): VNode {
  const rule = useCatalog().rule(id);
  return (
    <span class="chip" title={id}>
      {rule ? <a href={ruleAddress(id)}>{rule.name}</a> : <span>{id}</span>}
    </span>
  );
}

export function ChipRow(props: {
  term: string;
  ids: readonly string[];
  chip: (id: string) => VNode;
}): VNode | null {
  if (props.ids.length === 0) return null;
  return (
    <div>
      <dt>{props.term}</dt>
      <dd>
        <Capped items={props.ids} step={12} class="row">
          {props.chip}
        </Capped>
      </dd>
    </div>
  );
}

export function Users({ users }: { users: Usages }): VNode {
  const { options, rules, products } = users;
  if (options.length + rules.length + products.length === 0)
    return <p class="muted">No option, rule or product names it.</p>;
  return (
    <dl class="facts">
      <ChipRow term="Options" ids={options} chip={(id) => <Chip id={id} />} />
      <ChipRow term="Rules" ids={rules} chip={(id) => <RuleChip id={id} />} />
      <ChipRow term="Products" ids={products} chip={(id) => <ProductChip id={id} />} />
    </dl>
  );
}

/** What names a group or a `group:option`. */
export function readUsages(id: string, signal: AbortSignal): Promise<Answer<Usages>> {
  const { group, option } = splitReference(id);
  return option === undefined
    ? api().getGroupUsages({ group, signal })
    : api().getOptionUsages({ group, option, signal });
}

export function UsagePanel({ id }: { id: string }): VNode {
  const usages = useLive((signal) => readUsages(id, signal), [id]);
  return (
    <Panel title="Where it is used">
      <Loaded from={usages}>{({ body }) => <Users users={body} />}</Loaded>
    </Panel>
  );
}
