// The interfaces that `declare module` extends in an ES module. They need a file of their own: in
// an entry point's declarations, TypeScript would read them before it applied the augmentation.
/* eslint-disable @typescript-eslint/no-empty-object-type */

/** Declare here the types that you add with `register` or `define`, by module augmentation. */
export interface NodeRegistry {}

/** Declare here the types that you add to `assert-prime/core`, by module augmentation. */
export interface CoreRegistry {}
