// What Node's entries load for `reveal`, and where Node has no `partialDeepStrictEqual`.
export { richPreview } from '../explanation/rich-preview';
export { partialDeepStrictEqual } from '../node-assert/comparisons';
export { createCall } from '../node-assert/fail';
