import type { Group, Option, Product } from '@configurator/contracts';
import { optionReference } from '../../parsing/references.js';
import { JSON_VALUE, NUMBER } from '../cells/codecs.js';
import { propertyCell } from '../cells/properties.js';
import { AVAILABILITY_CELLS, OFFER_CELLS, OPTION_CELLS, QUANTITY_CELLS } from '../layout/cell-tables.js';
import { titleOf } from '../layout/column-names.js';
import {
  blockOf,
  cellColumns,
  column,
  type PageColumn,
  priceCell,
  rare,
  type Rows,
  translationColumns,
} from './columns.js';

interface Line {
  readonly group: Group;
  readonly option?: Option;
}

/** A group's own cells stand on its first row. */
function groupIn({ group, option }: Line): Group | undefined {
  return option === group.options[0] ? group : undefined;
}

function productColumns({ id, offers, prices = [] }: Product): PageColumn<Line>[] {
  const byGroup = new Map(
    offers.map((offer) => [
      offer.group,
      { offer, options: offer.options && new Set(offer.options), preset: new Set(offer.default) },
    ]),
  );
  const isOffered = ({ group, option }: Line): boolean => {
    const offer = byGroup.get(group.id);
    return offer !== undefined && option !== undefined && (offer.options?.has(option.id) ?? true);
  };
  const columns: PageColumn<Line>[] = [
    column('offered', (line) => (isOffered(line) ? 'yes' : '')),
    column('default', ({ group, option }) =>
      option && byGroup.get(group.id)?.preset.has(option.id) ? 'yes' : '',
    ),
    ...cellColumns(OFFER_CELLS, (line: Line) => groupIn(line) && byGroup.get(line.group.id)?.offer),
    ...prices.map(({ currency, options }) =>
      column<Line>(
        'price',
        ({ group, option }) => option && priceCell(options?.[optionReference(group.id, option.id)], currency),
        currency,
      ),
    ),
  ];
  return columns.map((each) => ({ ...each, title: `${id}: ${each.title}` }));
}

function propertyColumns(groups: readonly Group[]): PageColumn<Line>[] {
  const types = new Map<string, Map<Group, Set<string>>>();
  for (const group of groups)
    for (const [key, value] of group.options.flatMap(({ properties = {} }) => Object.entries(properties))) {
      const byGroup = types.get(key) ?? new Map<Group, Set<string>>();
      types.set(key, byGroup.set(group, (byGroup.get(group) ?? new Set<string>()).add(typeof value)));
    }
  return [...types].map(([key, byGroup]) => ({
    title: `${titleOf('property')}: ${key}`,
    cell({ group, option: { properties = {} } = {} }) {
      const value = Object.hasOwn(properties, key) ? properties[key] : undefined;
      return value === undefined ? undefined : propertyCell(value, (byGroup.get(group)?.size ?? 0) > 1);
    },
  }));
}

export function optionRows(groups: readonly Group[], products: readonly Product[]): Rows {
  const lines = groups.flatMap((group): Line[] =>
    group.options.length > 0 ? group.options.map((option) => ({ group, option })) : [{ group }],
  );
  return blockOf<Line>(lines, [
    column('groupId', ({ group }) => group.id),
    column('group', ({ group }) => group.name),
    column('min', (line) => groupIn(line) && NUMBER.write(line.group.min)),
    column('max', (line) => groupIn(line) && NUMBER.write(line.group.max)),
    column('id', ({ option }) => option?.id),
    column('option', ({ option }) => option?.name),
    ...products.flatMap(productColumns),
    column('requires', ({ option }) => option?.requires?.map(({ anyOf }) => anyOf.join(' or ')).join('; ')),
    column('excludes', ({ option }) => option?.excludes?.join('; ')),
    column('retired', ({ option }) => (option?.retired ? 'yes' : '')),
    column('description', ({ option }) => option?.description),
    rare('note', ({ option }) => option?.note),
    ...cellColumns(OPTION_CELLS, ({ option }: Line) => option),
    ...cellColumns(QUANTITY_CELLS, ({ option }: Line) => ({
      minQuantity: option?.quantity?.min,
      maxQuantity: option?.quantity?.max,
    })),
    ...cellColumns(AVAILABILITY_CELLS, ({ option }: Line) => option?.availability),
    ...propertyColumns(groups),
    column('groupDescription', (line) => groupIn(line)?.description),
    rare('groupImage', (line) => groupIn(line)?.image),
    rare('groupMetadata', (line) =>
      groupIn(line)?.metadata === undefined ? undefined : JSON_VALUE.write(line.group.metadata),
    ),
    ...translationColumns(lines, ({ option }) => option, {
      name: 'option',
      description: 'description',
      note: 'note',
    }),
    ...translationColumns(lines, groupIn, { name: 'group', description: 'groupDescription' }),
  ]);
}
