import { counted, Empty, matcher, SearchField } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { replaceSelections } from '../session/edits.js';
import { isHeld, type Menu, type Option } from '../session/menu.js';
import { GroupCard } from './group-card.js';
import { Inputs } from './inputs.js';
import { OptionTile } from './option-tile.js';
import type { Scene } from './scene.js';
import { useShowMore } from './show-more.js';

const SEARCH_FROM_OPTIONS = 30;

type Section = Menu['groups'][number];

function visibleSections({ session, draft, menu }: Scene, query: string): Section[] {
  const matches = matcher(query);
  const inOrder = session.state.view === 'steps';
  const isOffered = ({ reference, retired }: Option): boolean =>
    isHeld(draft, reference) || (!retired && (!inOrder || draft.options[reference]?.enabled === true));
  return menu.groups
    .map(({ group, options }) => ({
      group,
      options: options.filter((option) => isOffered(option) && matches(group.name, option.name)),
    }))
    .filter(({ options }) => options.length > 0);
}

/** A group that is nothing but one option of the same name needs no heading. */
function isBare({ group }: Section): boolean {
  return group.options.length === 1 && group.options[0]?.name === group.name && !group.description;
}

/** One run for each card: a group, or bare groups that follow each other. */
function runsOf(sections: readonly Section[]): [Section, ...Section[]][] {
  const runs: [Section, ...Section[]][] = [];
  for (const section of sections) {
    const last = runs.at(-1);
    if (last && isBare(last[0]) && isBare(section)) last.push(section);
    else runs.push([section]);
  }
  return runs;
}

function Groups({ scene, sections }: { scene: Scene; sections: readonly Section[] }): VNode {
  const [shown, more] = useShowMore(sections, 50, 'groups');
  return (
    <div class={`stack ${scene.session.state.view}`}>
      {runsOf(shown).map((run) =>
        isBare(run[0]) ? (
          <div key={run[0].group.id} class="card tiles">
            {run
              .flatMap(({ options }) => options)
              .map((option) => (
                <OptionTile key={option.reference} scene={scene} option={option} />
              ))}
          </div>
        ) : (
          <GroupCard key={run[0].group.id} scene={scene} {...run[0]} />
        ),
      )}
      {more}
    </div>
  );
}

function Variants({ session, draft, menu }: Scene): VNode {
  const [variants, more] = useShowMore(menu.form.variants, 12, 'models');
  return (
    <div class="row variants" role="group" aria-label="Ready-made models">
      <span class="muted">Start from</span>
      {variants.map(({ id, name, description, selections }) => (
        <button
          key={id}
          type="button"
          class="button small"
          title={description}
          aria-pressed={draft.variant === id}
          onClick={() => replaceSelections(session, selections)}
        >
          {name}
        </button>
      ))}
      {more}
    </div>
  );
}

export function Choices(scene: Scene): VNode {
  const { session, draft, menu } = scene;
  const [query, setQuery] = useState('');
  const sections = visibleSections(scene, query);
  return (
    <>
      {menu.form.variants.length > 0 && <Variants {...scene} />}
      {(query !== '' || Object.keys(draft.options).length >= SEARCH_FROM_OPTIONS) && (
        <div class="finder">
          <SearchField label="Search options" value={query} onInput={setQuery} />
          <span class="muted small" role="status">
            {counted(sections.length, 'group')}
          </span>
        </div>
      )}
      {session.state.view === 'steps' && <p class="muted">An option appears once you have what it needs.</p>}
      {sections.length > 0 && <Groups key={query} scene={scene} sections={sections} />}
      {sections.length === 0 && (
        <div class="card">
          {query === '' ? (
            <Empty title="There are no options to choose" />
          ) : (
            <Empty icon="search" title="No option matches">
              Try fewer or other words.
            </Empty>
          )}
        </div>
      )}
      <Inputs {...scene} />
    </>
  );
}
