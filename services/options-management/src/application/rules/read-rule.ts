import { Refusal, type Rule } from '@configurator/shared-kernel';
import type { Catalog } from '../../domain/catalog/catalog.js';
import type { Versioned } from '../ports.js';

export async function findRule(catalog: Catalog, id: string): Promise<Versioned<Rule> | undefined> {
  const [rule] = await catalog.rules.named([id]);
  return rule?.definition.id === id ? { body: rule.definition, etag: `rule.${rule.stamp}` } : undefined;
}

export async function readRule(catalog: Catalog, id: string): Promise<Versioned<Rule>> {
  const rule = await findRule(catalog, id);
  if (rule) return rule;
  throw new Refusal('MISSING_RULE', `There is no rule "${id}".`, { rule: id });
}
