import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import { Icon, matcher, SearchField } from '@configurator/chassis/page/index.js';
import type { Group, Option } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { describeBounds, describeRequires } from '../model/words.js';
import { Capped } from '../parts/capped.js';
import { DeleteButton } from '../parts/delete-button.js';
import { Heading } from '../parts/heading.js';
import { Loaded, Panel } from '../parts/panel.js';
import { UsagePanel } from '../parts/users.js';
import { addressOf, NEW } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';
import { GroupForm, loadGroup } from './group-form.js';

const TRAIL = [['#/groups', 'Groups']] as const;
const MOST_WITHOUT_SEARCH = 12;

function OptionRow({ group, option }: { group: string; option: Option }): VNode {
  const index = useCatalog();
  const nameOf = (id: string): string => index.entry(id).name;
  const ties = [
    option.requires && `Requires ${describeRequires(option.requires, nameOf)}`,
    option.excludes && `Excludes ${option.excludes.map(nameOf).join(' and ')}`,
  ];
  return (
    <a href={addressOf(optionReference(group, option.id))}>
      <span>
        <strong>{option.name}</strong> {option.retired && <span class="badge warning">Retired</span>}
        {option.availability?.inStock === false && <span class="badge warning">Sold out</span>}
        <span class="muted small note">{ties.filter(Boolean).join(' · ')}</span>
      </span>
      <code>{option.id}</code>
      <Icon name="forward" />
    </a>
  );
}

function OptionsPanel({ group }: { group: Group }): VNode {
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const options = group.options.filter(({ id, name }) => matches(id, name));
  const add = (
    <a class="button small" href={`${addressOf(group.id)}/${NEW}`}>
      <Icon name="plus" /> Add option
    </a>
  );
  return (
    <Panel title="Options" actions={add}>
      {group.options.length > MOST_WITHOUT_SEARCH && (
        <SearchField label="Search this group" value={query} onInput={setQuery} />
      )}
      {options.length === 0 ? (
        <p class="muted">{query === '' ? 'This group has no options yet.' : 'No option matches.'}</p>
      ) : (
        <Capped items={options} step={25} class="rows">
          {(option) => <OptionRow group={group.id} option={option} />}
        </Capped>
      )}
    </Panel>
  );
}

export function NewGroupPage(): VNode {
  return (
    <>
      <Heading title="New group" trail={TRAIL}>
        A group is one question to the shopper. Its options are the answers.
      </Heading>
      <Panel title="Details">
        <GroupForm />
      </Panel>
    </>
  );
}

export function GroupPage({ group }: { group: Group }): VNode {
  const details = useLive(() => loadGroup(group.id), [group.id]);
  const remove = (): Promise<unknown> => api().deleteGroup({ group: group.id, ifMatch: details.value?.etag });
  const actions = (
    <>
      <a class="button" href={addressOf(group.id, 'dependencies')}>
        Show dependencies
      </a>
      <DeleteButton noun="group" name={group.name} remove={remove} then="#/groups" />
    </>
  );
  return (
    <>
      <Heading title={group.name} trail={TRAIL} actions={actions}>
        <code>{group.id}</code> {describeBounds(group)}
      </Heading>
      <OptionsPanel group={group} />
      <Panel title="Details">
        <Loaded from={details}>{(stored) => <GroupForm stored={stored} />}</Loaded>
      </Panel>
      <UsagePanel id={group.id} />
    </>
  );
}
