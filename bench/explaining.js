// Two passing `assert(expression)` calls: as written, explained, and through power-assert.
const { compileFunction } = require('node:vm');

const sourceFor = (name) => `var assert = require('${name}');
module.exports = function (options) {
  assert(options.tags.length < 5 && options.port > 0);
  assert.ok(typeof options.host === 'string');
  return options.port;
};`;

const from = (makeSource) => () => {
  const loaded = {};
  compileFunction(makeSource(), ['module', 'require'])(loaded, require);
  return loaded.exports;
};

module.exports = {
  plain: from(() => sourceFor('assert-prime')),
  explained: from(
    () =>
      require('assert-prime/explain').explain(sourceFor('assert-prime'), { filename: 'a.js' }).code,
  ),
  powerAssert: from(() => require('espower-source')(sourceFor('power-assert'), 'a.js')),
};
