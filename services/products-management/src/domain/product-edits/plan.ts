import type { CatalogFile, ProductImportReport } from '@configurator/contracts';
import { differingFields, type Fault, same, uniquenessKey } from '@configurator/shared-kernel';
import { clashMessage, faultsAt, finding, type Path } from './finding.js';
import { identityOf, type Kind, KINDS, SECTIONS, type Things } from './things.js';

interface Proposed<Thing> {
  readonly after: Thing;
  /** Where it stands in the request's body, if it does. */
  readonly path?: Path;
  /** A variant that an export marked, whose selections are taken as they are. */
  readonly broken?: boolean;
}

interface Wish<Thing> {
  readonly put?: readonly Proposed<Thing>[];
  readonly deleted?: readonly string[];
}

/** What a write asks for. Every write, from one field to a whole file, is one of these. */
export type Proposal = { readonly [K in Kind]?: Wish<Things[K]> };

export interface Edit<Thing> extends Proposed<Thing> {
  readonly before?: Thing;
}

export interface Section<Thing> {
  readonly edits: readonly Edit<Thing>[];
  readonly deleted: readonly string[];
  readonly clashes: readonly Fault[];
  /** The identities of all that is edited or deleted. */
  readonly touched: ReadonlySet<string>;
}

/** What a proposal would really change. */
export type Plan = { readonly [K in Kind]: Section<Things[K]> };

export type Change = ProductImportReport['changes'][number];

export function proposalOf(file: CatalogFile): Proposal {
  const placed = <Thing>(kind: Kind, things: readonly Thing[] = []): Proposed<Thing>[] =>
    things.map((after, index) => ({ after, path: [SECTIONS[kind], index] }));
  const variants = placed('variant', file.variants).map(({ after, path }) => {
    const { broken, ...variant } = after;
    return { after: variant, path, broken };
  });
  return {
    attribute: { put: placed('attribute', file.attributes) },
    category: { put: placed('category', file.categories) },
    product: { put: placed('product', file.products) },
    variant: { put: variants },
  };
}

const DUPLICATED = {
  attribute: 'DUPLICATED_ID',
  category: 'DUPLICATED_ID',
  product: 'DUPLICATED_PRODUCT',
  variant: 'DUPLICATED_VARIANT',
} as const;

function clashFaults(kind: Kind, identity: string, taken: string, path: Path | undefined): Fault[] {
  const clash = finding(DUPLICATED[kind], clashMessage(kind, identity, taken), ['id']);
  return faultsAt([clash], path, { [kind]: identity });
}

/** `stored` holds all that has one of the proposed identities, in whatever letter case. */
export function sectionOf<K extends Kind>(
  kind: K,
  { put = [], deleted = [] }: Wish<Things[K]> = {},
  stored: readonly Things[K][] = [],
): Section<Things[K]> {
  const held = new Map(stored.map((thing) => [uniquenessKey(identityOf(thing)), thing]));
  for (const identity of deleted) held.delete(uniquenessKey(identity));
  const seen = new Map<string, string>();
  const clashes: Fault[] = [];
  const edits: Edit<Things[K]>[] = [];
  for (const proposed of put) {
    const identity = identityOf(proposed.after);
    const key = uniquenessKey(identity);
    const before = held.get(key);
    const taken = seen.get(key) ?? (before && identityOf(before));
    if (taken !== undefined && (seen.has(key) || taken !== identity))
      clashes.push(...clashFaults(kind, identity, taken, proposed.path));
    else if (!same(before, proposed.after)) edits.push({ ...proposed, before });
    seen.set(key, taken ?? identity);
  }
  const touched = new Set([...deleted, ...edits.map(({ after }) => identityOf(after))]);
  return { edits, deleted, clashes, touched };
}

function changeOf(kind: Kind, { before, after }: Edit<Things[Kind]>): Change {
  const id = identityOf(after);
  if (!before) return { kind, id, action: 'created' };
  const fields = Object.keys({ ...before, ...after }) as (keyof typeof after)[];
  return {
    kind,
    id,
    action: 'updated',
    fields: differingFields(before, after, fields),
  };
}

export function changesOf(plan: Plan): Change[] {
  return KINDS.flatMap((kind) => [
    ...plan[kind].deleted.map((id): Change => ({ kind, id, action: 'deleted' })),
    ...plan[kind].edits.map((edit) => changeOf(kind, edit)),
  ]);
}
