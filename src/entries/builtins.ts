// Node's modules by `import`, for a bundle in which `require` cannot reach them.
export { default as assert } from 'node:assert';
export { default as util } from 'node:util';
