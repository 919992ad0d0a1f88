// What `declare module` adds to in an ES module. They stand apart from the entry points'
// declarations, where TypeScript would read them before it has applied the augmentation.
/* eslint-disable @typescript-eslint/no-empty-object-type */

/** A program adds its own types here, by module augmentation. */
export interface NodeRegistry {}

/** A program adds its own types here, by module augmentation. */
export interface CoreRegistry {}
