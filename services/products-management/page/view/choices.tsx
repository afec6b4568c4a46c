import { Empty, matcher, SearchField } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { takeVariant } from '../session/edits.js';
import type { Group, Input, Option, Step } from '../session/menu.js';
import { GroupCard } from './group-card.js';
import { Inputs } from './inputs.js';
import { OptionTile } from './option-tile.js';
import { type Scene, useWords } from './scene.js';
import { useShowMore } from './show-more.js';

const SEARCH_FROM_OPTIONS = 30;

type Block =
  | { readonly kind: 'group'; readonly group: Group; readonly options: readonly Option[] }
  | { readonly kind: 'bare'; readonly options: Option[] }
  | { readonly kind: 'inputs'; readonly inputs: readonly Input[] };

/** A group that is nothing but one option of the same name needs no heading. */
function isBare({ name, description, options }: Group): boolean {
  return options.length === 1 && options[0]?.name === name && !description;
}

/** One block for each card: a group, bare groups that follow each other, or a step's inputs. */
function blocksOf({ shown }: Scene, steps: readonly Step[], query = ''): Block[] {
  const matches = matcher(query);
  const isOffered = ({ reference, retired, group, name }: Option): boolean =>
    (!retired || shown.options.has(reference)) && matches(group.name, name);
  const blocks: Block[] = [];
  for (const step of steps) {
    for (const group of step.groups.filter((each) => !shown.isHidden(each))) {
      const options = group.options.filter(isOffered);
      const last = blocks.at(-1);
      if (options.length === 0) continue;
      if (!isBare(group)) blocks.push({ kind: 'group', group, options });
      else if (last?.kind === 'bare' && last.options.length < 50) last.options.push(...options);
      else blocks.push({ kind: 'bare', options });
    }
    const inputs = step.inputs.filter((input) => shown.isVisible(input) && matches(input.name));
    if (inputs.length > 0) blocks.push({ kind: 'inputs', inputs });
  }
  return blocks;
}

function Blocks({ scene, blocks, title }: { scene: Scene; blocks: readonly Block[]; title?: string }): VNode {
  const [visible, more] = useShowMore(blocks, 30);
  const draw = (block: Block): VNode => {
    if (block.kind === 'group')
      return (
        <GroupCard key={block.group.id} scene={scene} {...block} isTitled={block.group.name === title} />
      );
    if (block.kind === 'inputs')
      return <Inputs key={`inputs ${block.inputs[0]?.id ?? ''}`} scene={scene} inputs={block.inputs} />;
    return (
      <div key={block.options[0]?.reference} class="tiles">
        {block.options.map((option) => (
          <OptionTile key={option.reference} scene={scene} option={option} />
        ))}
      </div>
    );
  };
  return (
    <div class="blocks">
      {visible.map(draw)}
      {more}
    </div>
  );
}

export function StepChoices({ scene, step }: { scene: Scene; step: Step }): VNode {
  const title = step.groups.length === 1 ? step.name : undefined;
  return <Blocks scene={scene} blocks={blocksOf(scene, [step])} title={title} />;
}

export function AllChoices(scene: Scene): VNode {
  const words = useWords();
  const { menu } = scene.shown;
  const [query, setQuery] = useState('');
  const blocks = blocksOf(scene, menu.steps, query);
  return (
    <>
      {menu.optionCount >= SEARCH_FROM_OPTIONS && !menu.hasThousands && (
        <SearchField label={words.text('search.options')} value={query} onInput={setQuery} />
      )}
      <Blocks key={query} scene={scene} blocks={blocks} />
      {blocks.length === 0 && query === '' && <Empty title={words.text('group.none')} />}
      {blocks.length === 0 && query !== '' && (
        <Empty icon="search" title={words.text('search.nothing')}>
          {words.text('search.advice')}
        </Empty>
      )}
    </>
  );
}

export function Variants({ session, shown }: Scene): VNode | null {
  const label = useWords().text('variants.label');
  const [variants, more] = useShowMore(shown.menu.form.variants, 12);
  if (variants.length === 0) return null;
  return (
    <div class="row variants" role="group" aria-label={label}>
      <span class="muted">{label}</span>
      {variants.map(({ id, name, description }) => (
        <button
          key={id}
          type="button"
          class="button small"
          title={description}
          aria-pressed={shown.whole.variant === id}
          onClick={() => takeVariant(session, id)}
        >
          {name}
        </button>
      ))}
      {more}
    </div>
  );
}
