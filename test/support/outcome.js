// Small helpers that most tests use, mainly to see what an assertion did.
const { expect } = require('chai');

/** Returns what the action threw, or `undefined`. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** Expects the action to throw an AssertionError, and returns that error. */
function expectFailure(action) {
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

/** Runs the action, and returns the reasons of the unhandled rejections that it caused. */
async function collectUnhandledRejections(action) {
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

/** Applies `wrap` to `innermost` repeatedly, to build a deeply nested value or spec. */
const nested = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

const firstFrame = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line));

const capitalise = (name) => name[0].toUpperCase() + name.slice(1);

/** Lists the names of a type's four forms: `x`, `optionalX`, `arrayOfX` and `optionalArrayOfX`. */
const formNames = (type) => [
  type,
  ...['optional', 'arrayOf', 'optionalArrayOf'].map((form) => form + capitalise(type)),
];

/** The options for a property-based test. The fixed seed makes every run the same. */
const seeded = (numRuns) => ({ seed: 20261221, numRuns });

module.exports = {
  thrownBy,
  expectFailure,
  passes,
  firstFrame,
  formNames,
  seeded,
  nested,
  collectUnhandledRejections,
};
