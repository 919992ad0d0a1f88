// The library as a browser gets it: its own members, even though this is Node. It is made from the
// files that coverage counts; test/platforms runs the browser's own files.
const { createContext, createLibrary } = require('../../dist/library.js');
const { findAssertSource, createPortableHost } = require('../../dist/rare.js');

const { getBuiltinModule } = process;
process.getBuiltinModule = undefined;
const source = findAssertSource();
process.getBuiltinModule = getBuiltinModule;

module.exports = createLibrary(createContext(source), createPortableHost(source));
