import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { VNode } from 'preact';
import { Directory } from '../parts/directory.js';
import { Missing } from '../parts/missing.js';
import { addressOf, NEW } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { GroupPage, NewGroupPage } from './group-page.js';
import { NewOptionPage, OptionPage } from './option-page.js';
import { Overview } from './overview.js';

function Detail({ path: [groupId, optionId] }: { path: string[] }): VNode {
  const index = useCatalog();
  if (!groupId) return <Overview />;
  if (groupId === NEW) return <NewGroupPage />;
  const group = index.group(groupId);
  if (!group) return <Missing noun="group" id={groupId} />;
  if (!optionId) return <GroupPage group={group} />;
  if (optionId === NEW) return <NewOptionPage group={group} />;
  const option = index.options.get(optionReference(groupId, optionId));
  return option ? <OptionPage group={group} option={option} /> : <Missing noun="option" id={optionId} />;
}

export function GroupsView({ path }: { path: string[] }): VNode {
  const index = useCatalog();
  return (
    <Directory
      noun="group"
      searchLabel="Search groups and options"
      entries={index.groupEntries}
      further={index.optionEntries}
      current={path[0]}
      addressOf={addressOf}
      newAddress={addressOf(NEW)}
    >
      <Detail key={path.join('/')} path={path} />
    </Directory>
  );
}
