// Calls every assertion with arguments that make it fail, and prints what each call did. The tests
// run it as it is, through `observe`, and with `ASSERT_PRIME` set.
const { ARGUMENTS, listAssertions } = require('./members');

const [entry, mode] = process.argv.slice(2);
const library = require(entry);

let reported = [];
// `warn` reports each call site only once. Without stack frames, it cannot see that these calls all
// come from the same line.
Error.stackTraceLimit = 0;
process.emitWarning = (warning) => warning.name === 'AssertionError' && reported.push(warning);
const assert = mode === 'observe' ? library.observe((error) => reported.push(error)) : library;
const mine = assert.register({}, { own: { check: () => false } });
library.register(null, { later: { check: () => false } });

// Without a stack, the source of a call cannot be quoted, so this makes those messages the same.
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
