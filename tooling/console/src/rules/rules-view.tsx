import { Empty } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { DeleteButton } from '../parts/delete-button.js';
import { Directory } from '../parts/directory.js';
import { Heading } from '../parts/heading.js';
import { Missing } from '../parts/missing.js';
import { Loaded } from '../parts/panel.js';
import { NEW, ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';
import { loadRule, RuleForm } from './rule-form.js';

const TRAIL = [['#/rules', 'Rules']] as const;

function Introduction({ any }: { any: boolean }): VNode {
  return (
    <>
      <Heading title="Rules">A rule applies to each product that offers every group it names.</Heading>
      <div class="card">
        <Empty title={any ? 'Choose a rule to edit it' : 'There are no rules yet'} icon="sliders">
          <p>
            A formula says things like “if there is a database, then backups too”. A table lists the
            combinations that are allowed, or those that are forbidden.
          </p>
          <a class="button primary" href={ruleAddress(NEW)}>
            Create a rule
          </a>
        </Empty>
      </div>
    </>
  );
}

function RulePage({ id }: { id: string }): VNode {
  const rule = useLive(() => loadRule(id), [id]);
  const remove = (): Promise<unknown> => api().deleteRule({ rule: id, ifMatch: rule.value?.etag });
  return (
    <>
      <Heading
        title={id}
        trail={TRAIL}
        actions={<DeleteButton noun="rule" name={id} remove={remove} then="#/rules" />}
      />
      <div class="card">
        <Loaded from={rule}>{(stored) => <RuleForm stored={stored} />}</Loaded>
      </div>
    </>
  );
}

function Detail({ id }: { id?: string }): VNode {
  const index = useCatalog();
  if (!id) return <Introduction any={index.rules.length > 0} />;
  if (id !== NEW) return index.rule(id) ? <RulePage id={id} /> : <Missing noun="rule" id={id} />;
  return (
    <>
      <Heading title="New rule" trail={TRAIL} />
      <div class="card">
        <RuleForm />
      </div>
    </>
  );
}

export function RulesView({ path: [id] }: { path: string[] }): VNode {
  return (
    <Directory
      noun="rule"
      searchLabel="Search rules"
      entries={useCatalog().ruleEntries}
      current={id}
      addressOf={ruleAddress}
      newAddress={ruleAddress(NEW)}
    >
      <Detail key={id} id={id} />
    </Directory>
  );
}
