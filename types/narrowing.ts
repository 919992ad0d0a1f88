// What a value of type V is known to be once it has passed a check for T.
/* eslint-disable @typescript-eslint/no-explicit-any -- a value typed `any` has to stay as lax as it was */
import type { AnyFunction } from '../src/library/catalogue/shapes';

export type Nullish = null | undefined;

/** `T`, but TypeScript does not infer `Parameter` from it. `NoInfer` would need TypeScript 5.4. */
export type NoInference<T, Parameter> = [T][Parameter extends unknown ? 0 : never];

export type Same<A, B> = [A, B] extends [B, A] ? true : false;
export type IsUnknown<T> = unknown extends T ? (0 extends 1 & T ? false : true) : false;
export type IsRecord<T> = PropertyKey extends keyof T
  ? Same<T, Record<PropertyKey, unknown>>
  : false;

/** Every declared type that can pass as T: read-only collections, interfaces and classes too. */
export type Wide<T> = T extends unknown[]
  ? T[number][] extends T
    ? readonly (unknown extends T[number] ? unknown : Wide<T[number]>)[]
    : T
  : T extends Map<infer Key, infer Value>
    ? Map<Key, Value> extends T
      ? ReadonlyMap<Key, Value>
      : T
    : T extends Set<infer Item>
      ? Set<Item> extends T
        ? ReadonlySet<Item>
        : T
      : IsRecord<T> extends true
        ? object
        : Same<T, AnyFunction> extends true
          ? AnyFunction | (abstract new (...args: any[]) => any)
          : T;

/** What `any` becomes. It is what @types/assert-plus makes of it, so that code keeps compiling. */
export type NarrowedAny<T> = unknown extends T
  ? any
  : T extends unknown[]
    ? NarrowedAny<T[number]>[]
    : IsRecord<T> extends true
      ? any
      : Exclude<T, null>;

/** The members of the union V that can pass as T. */
export type Matching<V, T> = V extends unknown
  ? [object, keyof V] extends [V, never]
    ? Extract<T, V>
    : V extends Wide<T>
      ? V extends Wide<AnyFunction>
        ? true extends (T extends unknown ? IsRecord<T> : never)
          ? never
          : V
        : V
      : V extends readonly (infer Element)[]
        ? NarrowedList<V, MatchingElements<Element, T>>
        : V extends Iterable<infer Element>
          ? Extract<T, V> | Extract<MatchingElements<Element, T>, V>
          : Extract<T, V>
  : never;

export type MatchingElements<Element, T> = T extends unknown[]
  ? unknown[] extends T
    ? Element[]
    : [unknown, ...unknown[]] extends T
      ? [Element, ...Element[]]
      : unknown extends Element
        ? T
        : [Matching<Element, T[number]>] extends [never]
          ? never
          : T[number][] extends T
            ? Matching<Element, T[number]>[]
            : [Element, ...Element[]]
  : never;

/** The narrower list, with what else V was: read-only, a tuple, or branded. */
export type NarrowedList<V, List> = List extends unknown
  ? V extends unknown[]
    ? List extends V
      ? List
      : V & List
    : Readonly<List> extends V
      ? Readonly<List>
      : V & Readonly<List>
  : never;

export type Narrow<V, T> = unknown extends V
  ? 0 extends 1 & V
    ? NarrowedAny<T>
    : T
  : [Matching<V, T>] extends [never]
    ? V & T
    : Matching<V, T>;

/** Any value, unless what it would narrow to hangs on a type parameter. Another overload takes those. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `infer` is what defers the condition
export type NonGeneric<V, T> = V & ([Narrow<V, T>] extends [infer _] ? unknown : never);

/** The part of V that passes as T. */
export type Narrowed<V, T> = Extract<Narrow<V, T>, NonGeneric<V, T>>;

/** Whether T needs `Narrow`, as TypeScript's own narrowing would lose some of a declared type. */
export type NeedsGenericSignature<T> = [T] extends [unknown[]]
  ? true
  : Same<Wide<T>, T> extends true
    ? IsRecord<T>
    : true;

/**
 * Sits on a value that has passed a check which not all values of its type pass. No declared type
 * has it, so TypeScript removes nothing where the check fails. It is optional, so any value of the
 * plain type can still be assigned.
 */
export type Passed<Name extends string> = { readonly [Key in Name as `~${Key}`]?: true };

/** The same for tuples and object literals, in which TypeScript overlooks an optional mark. */
export interface Proved<Name extends string> {
  readonly '~passed': Record<Name, true>;
}

export type Branded<T, Name> = Name extends string
  ? T extends Nullish
    ? T
    : T extends readonly unknown[]
      ? T & ('0' extends keyof T ? Proved<Name> : Passed<Name>)
      : T extends
            string | number | bigint | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? T & Passed<Name>
        : T & Proved<Name>
  : T;

/** V without T, where that splits V cleanly; else `Otherwise`. */
export type Without<V, T, Otherwise = V> = Extract<
  [Extract<T, Exclude<V, Matching<V, T>>>] extends [never]
    ? unknown extends V
      ? Otherwise
      : Exclude<V, Matching<V, T>>
    : Otherwise,
  V
>;

export type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
