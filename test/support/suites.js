/** The tests that need nothing but a runtime, Mocha, Chai and fast-check, as globs under test/. */
const PORTABLE = [
  'api/*',
  'catalogue/catalogue',
  'catalogue/any-value',
  'failure/*',
  'node/parity',
  'registry/*',
  'spec/agreement',
  'spec/defend',
  'spec/define',
  'spec/malformed',
  'spec/spec',
].map((name) => `${name}.test.js`);

module.exports = { PORTABLE };
