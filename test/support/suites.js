// The lists of everyday test files that the platform tests run again on other runtimes.

const toFile = (name) => `test/${name}.test.js`;

/** The tests that need nothing but a runtime, Mocha, Chai and fast-check. */
const PORTABLE = [
  'api/core',
  'catalogue/any-value',
  'catalogue/catalogue',
  'catalogue/text',
  'failure/failure',
  'node/parity',
  'registry/edge-cases',
  'registry/kinds',
  'registry/register',
  'registry/parameterised',
  'registry/replace',
  'modes/observe',
  'modes/disabled',
  'spec/agreement',
  'spec/defend',
  'spec/define',
  'spec/malformed',
  'spec/spec',
  'spec/structure',
  'spec/unions',
  'spec/records',
  'codegen/generated',
  'spec/inline',
  'spec/lazy',
  'spec/refine',
].map(toFile);

/** The tests that also load another library into the same process. */
const WITH_OTHER_LIBRARIES = [
  'cast/cast',
  'catalogue/other-libraries',
  'catalogue/streams',
  'node/assert-plus',
  'spec/standard-schema',
].map(toFile);

module.exports = { PORTABLE, WITH_OTHER_LIBRARIES };
