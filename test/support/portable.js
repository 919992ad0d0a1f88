// The library as a browser gets it: its own members, even though this is Node. It is made from the
// files that coverage counts; test/platforms runs the browser's own files.
const { copyOf, createLibrary } = require('../../dist/library.js');
const { findStandard, portableHost } = require('../../dist/rare.js');

const { getBuiltinModule } = process;
process.getBuiltinModule = undefined;
const standard = findStandard();
process.getBuiltinModule = getBuiltinModule;

module.exports = createLibrary(copyOf(standard), portableHost(standard));
