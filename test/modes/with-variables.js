// Runs the library with environment variables set, in this process or in a child.
const { attempt, attemptWithCoverage } = require('../support/child');
const { ROOT } = require('../support/project');

const withAssert = (script) => ['-e', `const assert = require('assert-prime');\n${script}`];

const evaluate = (script, env, flags = []) =>
  attempt(process.execPath, [...flags, ...withAssert(script)], { cwd: ROOT, env });

const evaluateWithCoverage = (script, env) =>
  attemptWithCoverage(withAssert(script), { cwd: ROOT, env });

/** Loads a new instance of the module with these environment variables set. */
function loadWith(variables) {
  const path = require.resolve('assert-prime');
  const [{ env }, cached] = [process, require.cache[path]];
  process.env = { ...env, ...variables };
  delete require.cache[path];
  const assert = require(path);
  process.env = env;
  require.cache[path] = cached;
  return assert;
}

function collectWarnings(action) {
  const [{ emitWarning }, warnings] = [process, []];
  process.emitWarning = (warning) => warnings.push(warning);
  try {
    action();
  } finally {
    process.emitWarning = emitWarning;
  }
  return warnings;
}

module.exports = { collectWarnings, evaluate, evaluateWithCoverage, loadWith };
