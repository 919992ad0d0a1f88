// What Node's entries load only when a program first needs it.
export { richPreview } from '../explanation/rich-preview';
export { partialDeepStrictEqual } from '../node-assert/comparisons';
