import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Group, Option } from '@configurator/contracts';
import type { VNode } from 'preact';
import { DeleteButton } from '../parts/delete-button.js';
import { Heading } from '../parts/heading.js';
import { Loaded, Panel } from '../parts/panel.js';
import { UsagePanel } from '../parts/users.js';
import { addressOf } from '../state/address.js';
import { checkGroupHarm } from '../state/harm.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';
import { AvailabilityPanel } from './availability-panel.js';
import { loadOption, OptionForm } from './option-form.js';
import { RequirementsPanel } from './requirements-panel.js';

function trailOf({ id, name }: Group): [string, string][] {
  return [
    ['#/groups', 'Groups'],
    [addressOf(id), name],
  ];
}

export function NewOptionPage({ group }: { group: Group }): VNode {
  return (
    <>
      <Heading title="New option" trail={trailOf(group)} />
      <Panel title="Details">
        <OptionForm group={group.id} />
      </Panel>
    </>
  );
}

export function OptionPage({ group, option }: { group: Group; option: Option }): VNode {
  const id = optionReference(group.id, option.id);
  const details = useLive(() => loadOption(group.id, option.id), [id]);
  const remove = async (): Promise<unknown> => {
    await checkGroupHarm(
      group.id,
      (whole) => ({ ...whole, options: whole.options.filter((each) => each.id !== option.id) }),
      id,
    );
    return api().deleteOption({ group: group.id, option: option.id, ifMatch: details.value?.etag });
  };
  const actions = (
    <>
      <a class="button" href={addressOf(id, 'dependencies')}>
        Show dependencies
      </a>
      <DeleteButton noun="option" name={option.name} remove={remove} then={addressOf(group.id)} />
    </>
  );
  return (
    <>
      <Heading title={option.name} trail={trailOf(group)} actions={actions}>
        <code>{id}</code> {option.retired && <span class="badge warning">Retired</span>}
      </Heading>
      <div class="halves">
        <Panel title="Details">
          <Loaded from={details}>{(stored) => <OptionForm group={group.id} stored={stored} />}</Loaded>
        </Panel>
        <div class="stack">
          <RequirementsPanel group={group.id} option={option.id} />
          <AvailabilityPanel group={group.id} option={option.id} />
        </div>
      </div>
      <UsagePanel id={id} />
    </>
  );
}
