// The library as a browser gets it, with our own implementation of node:assert. It is made from the
// files that coverage counts. The tests in test/platforms run the files that a browser really loads.
const portable = require('../../dist/portable-host.js')['library/hosts/portable']();
const reporting = require('../../dist/reporting.js')['library/node/lazy-reporting']();

const { getBuiltinModule } = process;
process.getBuiltinModule = undefined;
const source = portable.findAssertSource();
process.getBuiltinModule = getBuiltinModule;

module.exports = portable.createPortableLibrary(
  portable.createPortableContext(source.AssertionError),
  portable.createPortableHost(source),
  reporting.createReportFailures(source),
);
