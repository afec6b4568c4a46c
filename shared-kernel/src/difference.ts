function isComposite(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether two JSON values, or maps of them, are equal. The order of a list matters; the order of fields does not. */
export function same(one: unknown, other: unknown): boolean {
  if (!isComposite(one) || !isComposite(other)) return one === other;
  if (one === other) return true;
  if (one instanceof Map && other instanceof Map) return same([...one], [...other]);
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => same(item, other[index]));
  if (Array.isArray(one) || Array.isArray(other)) return false;
  const fields = Object.keys(one);
  return (
    fields.length === Object.keys(other).length &&
    fields.every((field) => Object.hasOwn(other, field) && same(one[field], other[field]))
  );
}

export function differingFields<Thing, Field extends keyof Thing>(
  before: Thing,
  after: Thing,
  fields: readonly Field[],
): Field[] {
  return fields.filter((field) => !same(before[field], after[field]));
}
