// Calls every assertion with arguments that make it fail, and prints whether each one threw.
const { ARGUMENTS, listAssertions, calls, spy } = require('./members');

const assert = require(process.argv[2]);
const mine = assert.register({}, { own: { check: spy } });
assert.register(null, { later: { check: spy } });

const outcomes = {};
const pending = [];
for (const [path, member] of [
  ...listAssertions(assert, 'assert'),
  ...listAssertions(mine, 'mine'),
]) {
  outcomes[path] = 'quiet';
  for (const args of ARGUMENTS) {
    try {
      const result = member(...args);
      if (result !== undefined && result !== args[0])
        pending.push(result.then(undefined, () => (outcomes[path] = 'threw')));
    } catch {
      outcomes[path] = 'threw';
    }
  }
}
Promise.all(pending).then(() =>
  console.log(JSON.stringify({ enabled: assert.enabled, ran: calls.count, outcomes })),
);
