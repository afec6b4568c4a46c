import type { RefusalCode } from '@configurator/shared-kernel';
import { finding, type Finding, type Path, repeatedIdFindings } from '../product-edits/finding.js';
import type { Definition } from './value.js';

/** What makes an attribute or an input impossible to fill in. */
export function definitionFindings(definition: Definition, code: RefusalCode, path: Path = []): Finding[] {
  if (definition.kind === 'list') return repeatedIdFindings('value', [...path, 'values'], definition.values);
  const [field, least, most] =
    definition.kind === 'number'
      ? ['min', definition.min, definition.max]
      : ['minLength', definition.minLength ?? 0, definition.maxLength];
  if (least <= most) return [];
  const message = `"${definition.id}" has a ${field} of ${least}, above its upper bound of ${most}.`;
  return [finding(code, message, [...path, field])];
}

/** Whether `after` surely takes every value that `before` did, leaving aside which values a list has. */
export function isAsWide(after: Definition, before: Definition): boolean {
  if (after.kind === 'list') return before.kind === 'list' && (after.multiple === true || !before.multiple);
  if (after.kind === 'text')
    return (
      before.kind === 'text' &&
      after.maxLength >= before.maxLength &&
      (after.minLength ?? 0) <= (before.minLength ?? 0)
    );
  if (before.kind !== 'number' || after.min > before.min || after.max < before.max) return false;
  return after.step === undefined || (after.step === before.step && after.min === before.min);
}
