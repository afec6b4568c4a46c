import { Empty, Loading, matcher, SearchField } from '@configurator/chassis/page/index.js';
import { minorDigits } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import type { Group, Option } from '../session/menu.js';
import type { Shown } from '../session/shown.js';
import { type Facet, facetsOf, type Filter, isSet, passes, sortedBy } from './facets.js';
import { Filters } from './filters.js';
import { OptionTile } from './option-tile.js';
import { type Scene, useWords } from './scene.js';
import { useShowMore } from './show-more.js';

const PAGE = 20;
const BY_NAME = 'name';

interface ListProps {
  readonly scene: Scene;
  readonly group: Group;
  readonly options: readonly Option[];
}

/** The difference that the tiles show, in whole units of the currency. */
function priceFacet(shown: Shown, words: PageMessages): Facet[] {
  if (!shown.price) return [];
  const scale = 10 ** minorDigits(shown.price.currency);
  const of = (option: Option): number | undefined => {
    const delta = shown.isTicked(option) ? 0 : shown.deltaOf(option);
    return delta === undefined ? undefined : delta / scale;
  };
  return [{ id: ':price', name: words.text('filter.price'), texts: [], of }];
}

function Results({ scene, group, options, facets }: ListProps & { facets: readonly Facet[] }): VNode {
  const words = useWords();
  const [listed, more] = useShowMore(options, PAGE);
  // The shopper's choice heads the list, as does a suggestion that was found. It stays after a click, so that no row moves.
  const { shown } = scene;
  const held = shown.optionsIn(group).filter((option) => shown.isTicked(option) || options.includes(option));
  const heading = useMemo(() => held, [group]);
  const pinned = [...new Set([...heading, ...held])].filter((option) => !listed.includes(option));
  const propertiesOf = (option: Option): string[] =>
    facets.flatMap(({ name, of }) => {
      const value = of(option);
      if (value === undefined) return [];
      return `${name} ${typeof value === 'number' ? words.number(value) : [value].flat().join(', ')}`;
    });
  return (
    <div class="tiles listed">
      {[...pinned, ...listed].map((option) => (
        <OptionTile key={option.id} scene={scene} option={option}>
          <span class="muted small properties">{propertiesOf(option).join(' · ')}</span>
        </OptionTile>
      ))}
      {options.length === 0 && (
        <Empty icon="search" title={words.text('search.nothing')}>
          {words.text('search.advice')}
        </Empty>
      )}
      {more}
    </div>
  );
}

/** A group too long to read: search, filters and sorting. */
export function Finder({ scene, group, options }: ListProps): VNode {
  const { shown } = scene;
  const words = useWords();
  const [query, setQuery] = useState('');
  const [filters, setFilters] = useState<ReadonlyMap<string, Filter>>(new Map());
  const [order, setOrder] = useState('');
  const [compatibleOnly, setCompatibleOnly] = useState(true);
  const properties = useMemo(() => facetsOf(group.options, words.locale), [group, words]);
  // A click changes neither names nor their order, and need not pay for them.
  const named = useMemo(() => {
    const matches = matcher(query);
    const found = options.filter(({ name, description }) => matches(name, description));
    const collator = new Intl.Collator(words.locale, { numeric: true });
    return order === BY_NAME ? found.sort((one, other) => collator.compare(one.name, other.name)) : found;
  }, [group, options.length, query, order === BY_NAME]);
  const states = shown.evaluation.options;
  if (!options.some(({ reference }) => reference in states))
    return <Loading label={words.text('state.loading')} />;

  const facets = [...priceFacet(shown, words), ...properties];
  const active = facets.filter(({ id }) => isSet(filters.get(id)));
  const isCompatible = ({ reference }: Option): boolean =>
    !['blocked', 'unavailable'].includes(states[reference]?.state ?? '');
  const found = named.filter(
    (option) =>
      (!compatibleOnly || isCompatible(option)) &&
      active.every((facet) => passes(option, facet, filters.get(facet.id))),
  );
  const orders = facets
    .filter(({ texts }) => texts.length === 0)
    .flatMap((facet) =>
      ([1, -1] as const).map((direction) => ({ id: `${direction} ${facet.id}`, facet, direction })),
    );
  const sorting = orders.find(({ id }) => id === order);
  return (
    <>
      <div class="finder">
        <SearchField
          label={words.text('search.group', { group: group.name })}
          value={query}
          onInput={setQuery}
        />
        <select
          aria-label={words.text('sort.label')}
          value={order}
          onChange={(event) => setOrder(event.currentTarget.value)}
        >
          <option value="">{words.text('sort.shop')}</option>
          <option value={BY_NAME}>{words.text('sort.name')}</option>
          {orders.map(({ id, facet, direction }) => (
            <option key={id} value={id}>
              {words.text(direction > 0 ? 'sort.rising' : 'sort.falling', {
                by: properties.includes(facet) ? facet.name : words.text('sort.price'),
              })}
            </option>
          ))}
        </select>
        {facets.length > 0 && <Filters facets={facets} filters={filters} onChange={setFilters} />}
        <label class="check">
          <input
            type="checkbox"
            checked={compatibleOnly}
            onChange={() => setCompatibleOnly(!compatibleOnly)}
          />
          {words.text('search.compatible')}
        </label>
        <span class="muted small" role="status">
          {words.text('search.found', { found: found.length, count: options.length })}
        </span>
      </div>
      <Results
        key={JSON.stringify([query, order, ...filters])}
        scene={scene}
        group={group}
        options={sorting ? sortedBy(found, sorting.facet, sorting.direction) : found}
        facets={properties}
      />
    </>
  );
}
