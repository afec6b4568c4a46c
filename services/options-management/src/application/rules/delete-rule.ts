import { applyChange } from '../changes/apply-change.js';
import type { Editing } from '../ports.js';
import { readRule } from './read-rule.js';

export async function deleteRule({ catalog, caller }: Editing, id: string): Promise<void> {
  caller.checkVersion((await readRule(catalog, id)).etag);
  await applyChange(catalog, { deletedRules: [id] });
}
