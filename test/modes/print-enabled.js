// Prints whether assertions are enabled.
const assert = require('assert-prime');

// This must have no effect, because the variable was read when the library loaded.
process.env.NODE_NDEBUG = assert.enabled ? '1' : '';
console.log(String(assert.strict.enabled));
