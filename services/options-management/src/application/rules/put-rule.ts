import type { Rule } from '@configurator/shared-kernel';
import { applyChange } from '../changes/apply-change.js';
import type { Editing, Versioned } from '../ports.js';
import { findRule, readRule } from './read-rule.js';

export async function putRule(
  { catalog, caller }: Editing,
  rule: Rule,
): Promise<Versioned<Rule> & { created: boolean }> {
  const before = await findRule(catalog, rule.id);
  caller.checkVersion(before?.etag);
  await applyChange(catalog, { rules: [rule], body: ['rules', 0] });
  return { ...(await readRule(catalog, rule.id)), created: !before };
}
