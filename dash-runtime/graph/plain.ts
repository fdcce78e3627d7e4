/** Questions about plain data, whatever prop it belongs to. */

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A React element, or a stand-in for one, told apart without importing React. */
export function isElement(value: unknown): boolean {
  return isRecord(value) && typeof value.$$typeof === "symbol";
}

/** An own property, so that a name such as `constructor` finds nothing inherited. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (value: T, name: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));
}

/** Equal content for lists, records, dates and typed arrays; the same object for all else. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, at) => equal(item, b[at]));
  if (ArrayBuffer.isView(a) && ArrayBuffer.isView(b)) {
    if (a.constructor !== b.constructor || a.byteLength !== b.byteLength) return false;
    const theirs = new Uint8Array(b.buffer, b.byteOffset, b.byteLength);
    return new Uint8Array(a.buffer, a.byteOffset, a.byteLength).every((byte, at) => byte === theirs[at]);
  }
  if (!isRecord(a) || !isRecord(b) || isElement(a)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => Object.hasOwn(b, name) && equal(a[name], b[name]))
  );
}

/** A deep copy of the data in a value. Layout and files cannot be changed, so they are shared. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || isElement(value)) return value;
  if (isList(value)) return value.map(copyOf);
  if (isRecord(value)) {
    const copy = { ...value };
    for (const field in copy) if (typeof copy[field] === "object") copy[field] = copyOf(copy[field]);
    return copy;
  }
  if (value instanceof Map) return new Map(copyOf([...value]) as [unknown, unknown][]);
  if (value instanceof Set) return new Set([...value].map(copyOf));
  return value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value)
    ? structuredClone(value)
    : value;
}

/** What kind of thing a value is, in words for an error message. Never its content. */
export function describeKind(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isList(value)) return "a list";
  if (isRecord(value)) return "an object";
  if (typeof value === "object") return `a ${value.constructor.name}`;
  return `a ${typeof value}`;
}

/** Adds to the list that a map holds under a key. */
export function pushTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
