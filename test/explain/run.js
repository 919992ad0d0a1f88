// Runs a piece of code in this process, with or without explaining it first.
const { compileFunction } = require('node:vm');
const { explain } = require('assert-prime/explain');

/** Runs a CommonJS body, in which `assert` is ours, and gives what it returns. */
function run(body, { isExplained = true, entry = 'assert-prime/strict', ...options } = {}) {
  const source = `const assert = require('${entry}');\n${body}`;
  const code = isExplained ? explain(source, { filename: 'body.js', ...options }).code : source;
  return compileFunction(code, ['require'], { filename: 'body.js' }).call(
    { name: 'self' },
    require,
  );
}

module.exports = { run };
