import type { CatalogFile, Change, Group, Option, Usages } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { groupOf, optionReference } from '../parsing/references.js';
import type { Forecast } from './preflight.js';

/**
 * A file may drop an option together with its price. The option cannot go while the product names it, and
 * the product may need the file's new options first. So the option stays, retired, until the product is in.
 */
export interface Interim {
  readonly catalog: CatalogFile;
  /** The groups and options that stay for now. */
  readonly held: ReadonlySet<string>;
}

function retired({ requires, excludes, ...option }: Option): Option {
  return { ...option, retired: true };
}

function withHeld(group: Group, stored: Group | undefined, held: ReadonlySet<string>): Group {
  const kept = stored?.options.filter(({ id }) => held.has(optionReference(group.id, id))) ?? [];
  const options = [...group.options, ...kept.map(retired)];
  // A group that stays in the file is in use only by a table, which needs it to hold one choice.
  return held.has(group.id)
    ? { ...group, min: Math.min(group.min, 1), max: 1, options }
    : { ...group, options };
}

/** Undefined unless all that stands in the way are products that the same import rewrites or deletes. */
export function interimFor(
  file: CatalogFile,
  faults: readonly Fault[],
  forecast: Forecast,
): Interim | undefined {
  const rewritten = new Set(forecast.changes.flatMap(({ kind, id }) => (kind === 'product' ? id : [])));
  const gives = ({ usedBy }: Fault): boolean => {
    const { options = [], rules = [], products = [] } = (usedBy ?? {}) as Partial<Usages>;
    return (
      options.length + rules.length === 0 && products.length > 0 && products.every((id) => rewritten.has(id))
    );
  };
  if (!faults.every(gives)) return undefined;
  const held = new Set(faults.map(({ option, group }) => String(option ?? group)));
  const stored = new Map(forecast.stored.groups?.map((group) => [group.id, group]));
  const own = (file.groups ?? []).map((group) => withHeld(group, stored.get(group.id), held));
  for (const { id } of own) stored.delete(id);
  const dropped = [...stored.values()].filter(({ id }) => held.has(id));
  const groups = [
    ...own,
    ...dropped.map((group) => ({ ...group, min: 0, options: group.options.map(retired) })),
  ];
  return { catalog: { ...file, groups }, held };
}

/** The changes of the whole import, from those of its first step. */
export function finalChanges(changes: readonly Change[], { held }: Interim, file: CatalogFile): Change[] {
  const staying = new Set(file.groups?.map(({ id }) => id));
  const leaving = new Set([...held].filter((id) => !staying.has(id)));
  const others = changes.filter(
    ({ kind, id }) => kind === 'rule' || !(leaving.has(id) || leaving.has(groupOf(id))),
  );
  const late = [...held].map((id): Change => {
    if (staying.has(id)) return { kind: 'group', id, action: 'updated', fields: ['max'] };
    return { kind: groupOf(id) === id ? 'group' : 'option', id, action: 'deleted' };
  });
  return [...others, ...late];
}
