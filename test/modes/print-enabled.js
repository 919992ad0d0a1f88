const assert = require('assert-prime');

// Too late to matter.
process.env.NODE_NDEBUG = assert.enabled ? '1' : '';
console.log(String(assert.strict.enabled));
