import type { Proposal } from '../../domain/product-edits/plan.js';
import { identityOf, type Kind, type Things } from '../../domain/product-edits/things.js';
import { carryOut } from './judge-proposal.js';
import { demand, lookUp } from './lookup.js';
import type { Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

export interface Saved<Thing> extends Stamped<Thing> {
  readonly created: boolean;
}

/** What is about to be changed, if it exists and is the version that the caller expects. */
export async function claim<K extends Kind>(
  { writer, caller }: Editing,
  kind: K,
  identity: string,
): Promise<Things[K]> {
  const { value, stamp } = await demand(writer, kind, identity);
  caller.checkVersion(stamp);
  return value;
}

/** `inBody` says whether the request's body is the thing itself, so that faults can point into it. */
export async function putThing<K extends Kind>(
  { writer, catalog, caller }: Editing,
  kind: K,
  value: Things[K],
  inBody = true,
): Promise<Saved<Things[K]>> {
  const stored = await lookUp(writer, kind, identityOf(value));
  caller.checkVersion(stored?.stamp);
  const proposal: Proposal = { [kind]: { put: [{ after: value, path: inBody ? [] : undefined }] } };
  const plan = await carryOut(writer, catalog, proposal);
  const stamp = stored && plan[kind].edits.length === 0 ? stored.stamp : writer.stamp;
  return { value, stamp, created: !stored };
}

export async function deleteThing(editing: Editing, kind: Kind, identity: string): Promise<void> {
  await claim(editing, kind, identity);
  await carryOut(editing.writer, editing.catalog, { [kind]: { deleted: [identity] } });
}
