// Works out the type of a value that was declared as `V` and has passed the check for `T`.
// TypeScript's own narrowing would lose element types, `readonly` and the fields of interfaces.
/* eslint-disable @typescript-eslint/no-explicit-any -- a value of type `any` must stay usable */
import type { AnyFunction } from '../src/library/catalogue/shapes';

export type Nullish = null | undefined;

/** `T`, but TypeScript does not infer `Parameter` from it. `NoInfer` would need TypeScript 5.4. */
export type NoInference<T, Parameter> = [T][Parameter extends unknown ? 0 : never];

/**
 * `Known`, as soon as `Input` depends on no type parameter. Until then, the compiler lets a program
 * use it as `Meanwhile`, because it takes the key to be any string.
 */
export type OnceKnown<Input, Known, Meanwhile> = ({ [key: string]: Meanwhile } & {
  known: Known;
})[[Input] extends [unknown] ? 'known' : string];

export type Same<A, B> = [A, B] extends [B, A] ? true : false;
export type IsUnknown<T> = unknown extends T ? (0 extends 1 & T ? false : true) : false;
export type IsRecord<T> = PropertyKey extends keyof T
  ? Same<T, Record<PropertyKey, unknown>>
  : false;

/**
 * The widest declared type whose values can pass the check for `T`. It includes read-only
 * collections, interfaces and classes.
 */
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

/**
 * What a value of type `any` is narrowed to. It matches @types/assert-plus, so that code which was
 * written for that package still compiles.
 */
export type NarrowedAny<T> = unknown extends T
  ? any
  : T extends unknown[]
    ? NarrowedAny<T[number]>[]
    : IsRecord<T> extends true
      ? any
      : Exclude<T, null>;

/** The members of the union `V` that can pass the check for `T`. */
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

/** The array type that remains when an array of `Element` passes the check for `T`. */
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

/** The narrowed array type `List`, which stays read-only, a tuple or branded if `V` was. */
export type NarrowedList<V, List> = List extends unknown
  ? V extends unknown[]
    ? List extends V
      ? List
      : V & List
    : Readonly<List> extends V
      ? Readonly<List>
      : V & Readonly<List>
  : never;

/** The type of a value that was declared as `V` and has passed the check for `T`. */
export type Narrow<V, T> = unknown extends V
  ? 0 extends 1 & V
    ? NarrowedAny<T>
    : T
  : [Matching<V, T>] extends [never]
    ? V & T
    : Matching<V, T>;

/**
 * A parameter type that accepts any value, unless its narrowed type depends on one of the caller's
 * type parameters. Such a call then goes to a later overload.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `infer` is what defers the condition
export type NonGeneric<V, T> = V & ([Narrow<V, T>] extends [infer _] ? unknown : never);

/** `Narrow`, in a form that the compiler accepts in a type predicate. */
export type Narrowed<V, T> = Extract<Narrow<V, T>, NonGeneric<V, T>>;

/** Whether `T` needs `Narrow`, because TypeScript's own narrowing would lose information. */
export type NeedsGenericSignature<T> = [T] extends [unknown[]]
  ? true
  : true extends MayWiden<T>
    ? Same<Wide<T>, T> extends true
      ? IsRecord<T>
      : true
    : false;

/** A quick test that rules out most of a program's own types, for which `Wide` would be slow. */
export type MayWiden<T> = T extends Collection | AnyFunction
  ? true
  : string extends keyof T
    ? true
    : false;

/**
 * A brand for a value that has passed a check which only some values of its type pass, such as
 * `integer`. It exists only as a type.
 *
 * No declared type has the brand, so a failed `is.integer(n)` leaves `n` a `number` instead of
 * `never`. The brand is optional, so any plain number can still be assigned to the variable.
 */
export type Passed<Name extends string> = { readonly [Key in Name as `~${Key}`]?: true };

/** Like `Passed`, for tuples and object types, where TypeScript ignores an optional brand. */
export interface Proved<Name extends string> {
  readonly '~passed': Record<Name, true>;
}

/** `T` with the brand of the check `Name`, or plain `T` if `Name` is `undefined`. */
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

/**
 * `V` without the members that pass the check for `T`. It is `Otherwise` if a member of `V` holds
 * both values that pass and values that fail.
 */
export type Without<V, T, Otherwise = V> = Extract<
  [Extract<T, Exclude<V, Matching<V, T>>>] extends [never]
    ? unknown extends V
      ? Otherwise
      : Exclude<V, Matching<V, T>>
    : Otherwise,
  V
>;

export type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
