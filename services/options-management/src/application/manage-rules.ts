import type { Caller } from '@configurator/chassis';
import type { Rule } from '@configurator/contracts';
import { Refusal, refusalOf } from '@configurator/shared-kernel';
import type { Catalog, OpenCatalog } from '../domain/catalog/repository.js';
import { applyProposal } from './apply-proposal.js';
import type { Versioned } from './ports.js';

async function findRule(catalog: Catalog, id: string): Promise<Versioned<Rule> | undefined> {
  const [rule] = await catalog.rules.named([id]);
  return rule?.definition.id === id ? { body: rule.definition, etag: `rule.${rule.stamp}` } : undefined;
}

export async function readRule(catalog: Catalog, id: string): Promise<Versioned<Rule>> {
  const rule = await findRule(catalog, id);
  if (rule) return rule;
  throw new Refusal('MISSING_RULE', `There is no rule "${id}".`, { rule: id });
}

export async function putRule(
  catalog: OpenCatalog,
  caller: Caller,
  id: string,
  { id: given = id, ...content }: Partial<Rule>,
): Promise<Versioned<Rule> & { created: boolean }> {
  if (given !== id) {
    const message = `The body's id "${given}" differs from "${id}" in the address; an id never changes.`;
    throw refusalOf([{ code: 'INVALID_REQUEST', message, path: '/id' }]);
  }
  const before = await findRule(catalog, id);
  caller.checkVersion(before?.etag);
  await applyProposal(catalog, { rules: [{ id, ...content }], body: ['rules', 0] });
  return { ...(await readRule(catalog, id)), created: !before };
}

export async function deleteRule(catalog: OpenCatalog, caller: Caller, id: string): Promise<void> {
  caller.checkVersion((await readRule(catalog, id)).etag);
  await applyProposal(catalog, { deletedRules: [id] });
}
