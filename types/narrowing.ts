// What a value of type V is known to be once it has passed a check for T.
/* eslint-disable @typescript-eslint/no-explicit-any -- a value typed `any` has to stay as lax as it was */
import type { AnyFunction } from '../src/catalogue/classic';

export type Nullish = null | undefined;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type IsAny<V> = 0 extends 1 & V ? true : false;
type IsRecord<T> = PropertyKey extends keyof T ? Same<T, Record<PropertyKey, unknown>> : false;

/** Every declared type that can pass as T: read-only arrays, interfaces and classes too. */
export type Wide<T> = T extends unknown[]
  ? T[number][] extends T
    ? readonly (unknown extends T[number] ? unknown : Wide<T[number]>)[]
    : T
  : IsRecord<T> extends true
    ? object
    : Same<T, AnyFunction> extends true
      ? AnyFunction | (abstract new (...args: any[]) => any)
      : T;

/** What `any` becomes. It is what @types/assert-plus makes of it, so that code keeps compiling. */
type Lax<T> = unknown extends T
  ? any
  : T extends unknown[]
    ? Lax<T[number]>[]
    : IsRecord<T> extends true
      ? any
      : Exclude<T, null>;

/** The members of the union V that can pass as T. */
type Kept<V, T> = V extends unknown
  ? [object, keyof V] extends [V, never]
    ? Extract<T, V>
    : V extends Wide<T>
      ? V extends Wide<AnyFunction>
        ? true extends (T extends unknown ? IsRecord<T> : never)
          ? never
          : V
        : V
      : V extends readonly (infer Element)[]
        ? KeptElements<Element, T>
        : Extract<T, V>
  : never;

type KeptElements<Element, T> = T extends unknown[]
  ? unknown extends Element
    ? T
    : [Kept<Element, T[number]>] extends [never]
      ? never
      : T[number][] extends T
        ? Kept<Element, T[number]>[]
        : [Element, ...Element[]]
  : never;

export type Narrow<V, T> =
  IsAny<V> extends true
    ? Lax<T>
    : unknown extends V
      ? T
      : [Kept<V, T>] extends [never]
        ? V & T
        : Kept<V, T>;

/** Fits any argument but one whose type is a type parameter, for which `Narrow` has no answer. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `infer` is what defers the condition
export type Concrete<V> = V & ([V] extends [infer _] ? unknown : never);

/** Whether T needs `Narrow`, as TypeScript's own narrowing would lose some of a declared type. */
export type IsOpen<T> = [T] extends [unknown[]]
  ? true
  : Same<Wide<T>, T> extends true
    ? IsRecord<T>
    : true;

/**
 * Sits on a value that has passed a check which not all values of its type pass. No declared type
 * has it, so TypeScript removes nothing where the check fails.
 */
export interface Passed<Name extends string> {
  readonly '~passed': Record<Name, true>;
}

export type Marked<T, Mark> = T extends Nullish ? T : T & Mark;

/** V without T, where that splits V cleanly; else `Otherwise`. */
export type Without<V, T, Otherwise> = [Extract<T, Exclude<V, Kept<V, T>>>] extends [never]
  ? unknown extends V
    ? Otherwise
    : Exclude<V, Kept<V, T>>
  : Otherwise;
