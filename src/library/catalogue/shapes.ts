// TypeScript types that both the catalogue and the public declarations use.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callable with anything, as in @types/assert-plus
export type AnyFunction = (...args: any[]) => any;

export type Methods<Name extends string> = Record<Name, AnyFunction>;

export type Sized =
  string | unknown[] | Map<unknown, unknown> | Set<unknown> | Record<PropertyKey, unknown>;
