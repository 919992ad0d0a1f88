// The library as a browser gets it, with our own implementation of node:assert. It comes from a file
// that coverage counts. The tests in test/platforms run the files that a browser really loads.
const { getBuiltinModule } = process;
process.getBuiltinModule = undefined;
module.exports = require('../../dist/portable-host.js').default;
process.getBuiltinModule = getBuiltinModule;
