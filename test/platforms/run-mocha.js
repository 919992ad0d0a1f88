// Runs test files on any runtime, and prints the count of passes and each failure.
const Mocha = require('mocha');

const mocha = new Mocha({ timeout: 120000, reporter: function silent() {} });
for (const file of process.argv.slice(2)) mocha.addFile(file);

const report = { passes: 0, failures: [] };
mocha
  .run(() => console.log(JSON.stringify(report)))
  .on('pass', () => report.passes++)
  .on('pending', (test) => report.failures.push(`${test.fullTitle()}: skipped`))
  .on('fail', (test, error) => report.failures.push(`${test.fullTitle()}: ${error.stack}`));
