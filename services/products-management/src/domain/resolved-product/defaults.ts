import type { Expression } from '@configurator/shared-kernel';
import type { NumberedGroup, NumberedOption } from './option-index.js';

function not(part: Expression): Expression {
  return { kind: 'not', part };
}

/** Whether the default in force depends on the rest of the configuration. */
export function hasConditionalDefault({ when, defaults }: NumberedGroup): boolean {
  return when !== undefined || defaults.length > 1;
}

/** For each option of a conditional default: "it is the default here, and missing". A hidden group has no default. */
export function brokenDefaultsOf(group: NumberedGroup): Expression[] {
  if (!hasConditionalDefault(group)) return [];
  const cases = new Map<NumberedOption, Expression[]>();
  const reached = group.when ? [group.when] : [];
  for (const { when, options } of group.defaults) {
    const inForce: Expression = { kind: 'all', parts: when ? [...reached, when] : [...reached] };
    for (const option of options) cases.set(option, [...(cases.get(option) ?? []), inForce]);
    if (when) reached.push(not(when));
  }
  return [...cases].map(([{ identity }, parts]) => ({
    kind: 'all',
    parts: [{ kind: 'any', parts }, not({ kind: 'option', option: identity })],
  }));
}
