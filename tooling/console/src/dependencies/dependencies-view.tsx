import { optionReference, splitReference } from '@configurator/catalog-files/parsing/references.js';
import { counted, Empty, Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { busiestGroups, neighbourhoodOf } from '../model/neighbourhood.js';
import { Capped } from '../parts/capped.js';
import { Heading } from '../parts/heading.js';
import { Missing } from '../parts/missing.js';
import { Loaded, Panel } from '../parts/panel.js';
import { Picker } from '../parts/picker.js';
import { readUsages } from '../parts/users.js';
import { addressOf, go } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { Diagram } from './diagram.js';

function CentrePicker(): VNode {
  const index = useCatalog();
  return (
    <Picker
      label="Find a group or option"
      entries={() => [...index.groupEntries, ...index.optionEntries]}
      onPick={(id) => go(addressOf(id, 'dependencies'))}
    />
  );
}

function StartingPoints(): VNode {
  const index = useCatalog();
  const busiest = useMemo(() => busiestGroups(index), [index]);
  return (
    <>
      <Heading title="Dependencies" actions={<CentrePicker />}>
        Pick a group or an option to see what needs it, what it needs and what it rules out.
      </Heading>
      <Panel title="Most connected groups">
        {busiest.length === 0 ? (
          <Empty title="Nothing depends on anything yet" icon="link">
            <p>Requirements, exclusions and rules will show here.</p>
          </Empty>
        ) : (
          <Capped items={busiest} step={12} class="rows">
            {([group, ties]) => (
              <a href={addressOf(group, 'dependencies')}>
                <strong>{index.entry(group).name}</strong>
                <span class="muted small">{counted(ties, 'connection')}</span>
                <Icon name="forward" />
              </a>
            )}
          </Capped>
        )}
      </Panel>
    </>
  );
}

function Surroundings({ centre }: { centre: string }): VNode {
  const index = useCatalog();
  const usages = useLive((signal) => readUsages(centre, signal), [centre]);
  const { group, option } = splitReference(centre);
  const trail: [string, string][] = [['#/dependencies', 'Dependencies']];
  if (option !== undefined) trail.push([addressOf(group, 'dependencies'), index.entry(group).name]);
  const actions = (
    <>
      <CentrePicker />
      <a class="button" href={addressOf(centre)}>
        Edit
      </a>
    </>
  );
  return (
    <>
      <Heading title={index.entry(centre).name} trail={trail} actions={actions}>
        Read it from left to right. Choose an option to move it to the middle.
      </Heading>
      <div class="card">
        <Loaded from={usages}>
          {({ body }) => <Diagram centre={centre} {...neighbourhoodOf(index, centre, body.rules)} />}
        </Loaded>
      </div>
    </>
  );
}

export function DependenciesView({ path: [group = '', option] }: { path: string[] }): VNode {
  const index = useCatalog();
  const centre = option ? optionReference(group, option) : group;
  if (centre === '')
    return (
      <div class="stack narrow">
        <StartingPoints />
      </div>
    );
  return (
    <div class="stack narrow">
      {index.has(centre) ? (
        <Surroundings key={centre} centre={centre} />
      ) : (
        <Missing noun="group or option" id={centre} />
      )}
    </div>
  );
}
