// Calls every assertion so as to fail, as the switch's probe does, through `observe` or under `warn`.
const { ARGUMENTS, listAssertions } = require('./members');

const [entry, mode] = process.argv.slice(2);
const library = require(entry);

let reported = [];
// Each call stands for another place in the code.
Error.stackTraceLimit = 0;
process.emitWarning = (warning) => warning.name === 'AssertionError' && reported.push(warning);
const assert = mode === 'observe' ? library.observe((error) => reported.push(error)) : library;
const mine = assert.register({}, { own: { check: () => false } });
library.register(null, { later: { check: () => false } });

// With no stack, there is no call to quote.
const removeQuotedCall = (_key, text) =>
  typeof text === 'string'
    ? text.replace(/The expression evaluated.*|false == true/s, 'falsy')
    : text;

async function main() {
  const outcomes = {};
  for (const [path, member] of [
    ...listAssertions(assert, 'assert'),
    ...listAssertions(mine, 'mine'),
  ]) {
    outcomes[path] = [];
    for (const args of ARGUMENTS) {
      reported = [];
      try {
        await member(...args);
        outcomes[path].push(reported.length > 0 ? `reported ${reported[0].message}` : 'passed');
      } catch (error) {
        outcomes[path].push(
          `${error.name === 'AssertionError' ? 'failed' : 'threw'} ${error.message}`,
        );
      }
    }
  }
  console.log(JSON.stringify(outcomes, removeQuotedCall));
}

main();
