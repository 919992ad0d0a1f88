// Imports Node's modules, for a bundle in which `require` cannot load them. See node-require.ts.
export { default as assert } from 'node:assert';
export { default as util } from 'node:util';
