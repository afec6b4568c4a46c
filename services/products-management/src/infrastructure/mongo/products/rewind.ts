import { unpack, withDelta } from '@configurator/chassis';
import {
  type Fault,
  type ProductIdentity,
  refuseIfAny,
  same,
  uniquenessKey,
} from '@configurator/shared-kernel';
import type { Binary, ClientSession, Db } from 'mongodb';
import type { PastEntries } from '../../../domain/product-edits/change-request.js';
import { type Entry, type Identities, type Kind, KINDS } from '../../../domain/product-edits/entries.js';
import { undone } from '../../../domain/product-edits/undo.js';
import { anyOf, BATCH } from './batches.js';
import { ENTRY_SCHEMAS, rowsOf } from './documents.js';
import { type Step, stepSchema, stepsOf } from './history-documents.js';

/** An entry that has changed since some revision. Each version is in the wire's form, or undefined if there was none. */
interface Rewound {
  readonly kind: Kind;
  readonly id: string;
  readonly present: unknown;
  /** The first revision that changed it, and the entry on either side of that. */
  readonly revision: number;
  readonly before: unknown;
  readonly after: unknown;
}

function versionBefore(step: Step, after: unknown): unknown {
  if (step.action === 'created') return undefined;
  return step.action === 'deleted' ? unpack(step.body) : withDelta(after, step.details.wayBack);
}

/** Undoes, newest first, what was written after the revision. It reads only the entries that this touched. */
export async function rewind(
  db: Db,
  session: ClientSession,
  since: number,
  product?: ProductIdentity,
): Promise<Rewound[]> {
  const filter = { revision: { $gt: since }, ...(product !== undefined && { product }) };
  const steps: Step[] = [];
  for await (const step of stepsOf(db).find(filter, { session, sort: { revision: -1 }, batchSize: BATCH }))
    steps.push(stepSchema.parse(step));
  const rewound: Rewound[][] = [];
  for (const kind of KINDS) {
    const own = steps.filter((step) => step.kind === kind);
    const stored = new Map<string, unknown>();
    for (const query of anyOf(
      '_id',
      own.map(({ id }) => uniquenessKey(id)),
    ))
      for await (const { id, body } of rowsOf(db, kind).find(query, {
        session,
        projection: { id: 1, body: 1 },
        batchSize: BATCH,
      }))
        stored.set(id, unpack(body as Binary));
    const entries = new Map<string, Rewound>();
    for (const step of own) {
      const { id, revision } = step;
      const [present, later] = [stored.get(id), entries.get(id)];
      const after = later ? later.before : present;
      entries.set(id, { kind, id, present, revision, before: versionBefore(step, after), after });
    }
    rewound.push([...entries.values()]);
  }
  return rewound.flat();
}

/** Leaves out the entries that `versionOf` would not change. */
function pastEntries(rewound: readonly Rewound[], versionOf: (entry: Rewound) => unknown): PastEntries {
  const section = <K extends Kind>(kind: K): Map<Identities[K], Entry<K> | undefined> => {
    const entries = new Map<Identities[K], Entry<K> | undefined>();
    for (const entry of rewound.filter((each) => each.kind === kind)) {
      const version = versionOf(entry);
      if (!same(version, entry.present))
        entries.set(
          entry.id as Identities[K],
          version === undefined ? undefined : ENTRY_SCHEMAS[kind].parse(version),
        );
    }
    return entries;
  };
  return {
    attribute: section('attribute'),
    category: section('category'),
    product: section('product'),
    variant: section('variant'),
  };
}

export function entriesAsOf(rewound: readonly Rewound[]): PastEntries {
  return pastEntries(rewound, ({ before }) => before);
}

export function entriesWithout(rewound: readonly Rewound[], revision: number): PastEntries {
  const faults: Fault[] = [];
  const changed = rewound.filter((each) => each.revision === revision);
  const past = pastEntries(changed, ({ kind, id, before, after, present }) => {
    const result = undone([before, after, present]);
    // Two sound edits can add up to an unsound value, such as a period that ends before it starts.
    if ('value' in result && ENTRY_SCHEMAS[kind].optional().safeParse(result.value).success)
      return result.value;
    const place = 'clash' in result && result.clash.length > 0 ? ` (${result.clash.join(', ')})` : '';
    const message = `The ${kind} "${id}" has been changed again since revision ${revision}${place}. Undo that first, or revert to revision ${revision - 1}.`;
    faults.push({ code: 'CHANGED_SINCE', message, [kind]: id, revision });
    return present;
  });
  refuseIfAny(faults);
  return past;
}
