// Load this with `--require` to damage what the tools write, so that their self-check must fail.
// It removes a call of `damageThisFile()`, unless another tool is using magic-string.
const { isInternalThread } = require('node:worker_threads');

// Node repeats each `--require` on its hooks thread, where some versions cannot require magic-string.
if (!isInternalThread) {
  const { default: MagicString } = require('magic-string');
  const { toString } = MagicString.prototype;
  MagicString.prototype.toString = function () {
    const output = toString.call(this);
    const isOurs = /dist.tools\.js/.test(new Error().stack.split('\n')[2]);
    return isOurs ? output.replace('damageThisFile()', '') : output;
  };
}
