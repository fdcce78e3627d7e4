/** The typed way to write a patch. */
import type { ReactElement, ReactNode } from "react";
import { Changes, type Operation, type OperationName, type PathStep } from "../graph/patch.ts";
import { targetOf, type IdOf, type Prop, type PropList } from "./refs.ts";

declare const patched: unique symbol;

/** Changes to a prop of type `Root`. Return it from a callback in place of the whole value. */
export interface Patch<Root> {
  readonly [patched]: (value: Root) => void;
}

type IsLayout<T> = ReactElement extends T ? (object extends T ? false : true) : false;
type Item<T> =
  IsLayout<T> extends true ? ReactNode : T extends string ? never : T extends ArrayLike<infer I> ? I : never;
type Field<T, Step> = T extends unknown
  ? Step extends number
    ? [Item<T>] extends [never]
      ? T extends object
        ? T[Step & keyof T]
        : never
      : Item<T>
    : T extends object
      ? T[Step & keyof T]
      : never
  : never;
type StepIn<T> =
  IsLayout<T> extends true
    ? number
    : T extends string
      ? never
      : T extends ArrayLike<unknown>
        ? number
        : T extends object
          ? keyof T & PathStep
          : never;
type Inside<T, Step> = IsLayout<T> extends true ? ReactNode : Field<T, Step>;
type Fields<T> =
  IsLayout<T> extends true ? never : T extends ArrayLike<unknown> ? never : T extends object ? Partial<T> : never;
type Amount<T> = [Extract<T, number>] extends [never] ? never : number;

/** A place in the value. Each change gives back the whole patch, so that the next one can start from the top. */
export interface Place<Root, T> {
  /** Goes into an object by a field's name, or into a list by position. Negative positions count from the end. */
  at<const A extends StepIn<T>>(a: A): Place<Root, Inside<T, A>>;
  at<const A extends StepIn<T>, const B extends StepIn<Inside<T, A>>>(a: A, b: B): Place<Root, Inside<Inside<T, A>, B>>;
  at<const A extends StepIn<T>, const B extends StepIn<Inside<T, A>>, const C extends StepIn<Inside<Inside<T, A>, B>>>(
    a: A,
    b: B,
    c: C,
  ): Place<Root, Inside<Inside<Inside<T, A>, B>, C>>;
  assign(value: T): Draft<Root>;
  /** Takes this field out of its object, or this item out of its list. */
  delete(): Draft<Root>;
  /** Sets some fields of an object. */
  merge(fields: Fields<T>): Draft<Root>;
  append(item: Item<T>): Draft<Root>;
  prepend(item: Item<T>): Draft<Root>;
  /** Appends several items. */
  extend(items: ArrayLike<Item<T>>): Draft<Root>;
  /** Puts an item before the one at this position. */
  insert(index: number, item: Item<T>): Draft<Root>;
  /** Takes out the items equal to this one. In layout: the pieces with this JSX key, or with this id inside. */
  remove(item: IsLayout<T> extends true ? string | number | IdOf<string> : Item<T>): Draft<Root>;
  /** Empties a list or an object. */
  clear(): Draft<Root>;
  reverse(): Draft<Root>;
  add(amount: Amount<T>): Draft<Root>;
  subtract(amount: Amount<T>): Draft<Root>;
  multiply(factor: Amount<T>): Draft<Root>;
  divide(divisor: Amount<T>): Draft<Root>;
}

export type Draft<Root> = Patch<Root> & Place<Root, Root>;

function place(operations: readonly Operation[], path: readonly PathStep[]): unknown {
  const record = (name: OperationName, value?: unknown, index?: number) =>
    place([...operations, { name, path, value, index }], []);
  const plain = [
    "assign",
    "delete",
    "merge",
    "append",
    "prepend",
    "clear",
    "reverse",
    "add",
    "subtract",
    "multiply",
    "divide",
  ] as const;
  return Object.assign(
    new Changes(operations),
    Object.fromEntries(plain.map((name) => [name, (value: unknown) => record(name, value)])),
    {
      at: (...steps: PathStep[]) => place(operations, [...path, ...steps]),
      extend: (items: ArrayLike<unknown>) => record("extend", Array.from(items)),
      insert: (index: number, item: unknown) => record("insert", item, index),
      remove: (item: unknown) => record("remove", targetOf(item) ? String(item) : item),
    },
  );
}

/**
 * Starts a change to a prop, which is sent in place of its whole value:
 * `patch(chart.figure).at("data", 0, "y").append(3)`. The prop only gives the type, so `patch<number[]>()` does as well.
 */
export function patch<Value>(prop?: Prop<Value> | PropList<Value, unknown>): Draft<Value>;
export function patch(): unknown {
  return place([], []);
}
