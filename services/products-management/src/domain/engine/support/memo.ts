/** Keeps what was worked out for an object, for as long as somebody else holds that object. */
export class Memo<Key extends object, Value> {
  private readonly values = new WeakMap<Key, Value>();

  get(key: Key, workOut: () => Value): Value {
    const known = this.values.get(key);
    if (known !== undefined) return known;
    const value = workOut();
    this.values.set(key, value);
    return value;
  }
}

export function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
