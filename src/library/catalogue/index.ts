// The catalogue of built-in types. Every export of the files below is one type. If a value passes
// two types, `kindOf` returns the one that comes first.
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
