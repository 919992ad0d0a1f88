const { expect } = require('chai');

/** What the action threw, or `undefined`. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The AssertionError that the action must throw. */
function failureOf(action) {
  const error = thrownBy(action);
  expect(error?.name, `what ${action} threw: ${error?.stack}`).to.equal('AssertionError');
  return error;
}

/** Whether an assertion passes. Anything but an AssertionError is rethrown. */
function passes(assertion, ...args) {
  const error = thrownBy(() => assertion(...args));
  if (error && error.name !== 'AssertionError') throw error;
  return !error;
}

/** The reasons of the promises that the action leaves rejected with no handler. */
async function unhandledAfter(action) {
  const unhandled = [];
  const record = (reason) => unhandled.push(reason);
  process.on('unhandledRejection', record);
  try {
    await action();
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    process.off('unhandledRejection', record);
  }
  return unhandled;
}

const nested = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

const firstFrame = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line));

const capitalise = (name) => name[0].toUpperCase() + name.slice(1);

const formNames = (type) => [
  type,
  ...['optional', 'arrayOf', 'optionalArrayOf'].map((form) => form + capitalise(type)),
];

/** The options of every property-based test. */
const seeded = (numRuns) => ({ seed: 20261221, numRuns });

module.exports = {
  thrownBy,
  failureOf,
  passes,
  firstFrame,
  formNames,
  seeded,
  nested,
  unhandledAfter,
};
