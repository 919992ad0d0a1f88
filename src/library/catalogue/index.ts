// Every export of these families is a built-in type. Where two kinds overlap, `kindOf` gives the earlier.
export * from './classic';
export * from './aliases';
export * from './basics';
export * from './numbers';
export * from './text';
export * from './addresses';
export * from './objects';
export * from './collections';
export * from './binary';
export * from './web';
