// Times `strip` against unassert. Both take source text, and return source text and a map.
const sourceOf = (functions) =>
  "const assert = require('assert');\n" +
  Array.from(
    { length: functions },
    (_, index) => `function step${index}(list, limit) {
  assert.ok(Array.isArray(list), 'list');
  assert.strictEqual(typeof limit, 'number');
  const total = list.filter((item) => item.size > ${index}).reduce((sum, item) => sum + item.size, 0);
  if (total > limit) return { total, over: true };
  return { total, over: false };
}
`,
  ).join('');

function ours() {
  const { strip } = require('assert-prime/strip');
  return (code) => strip(code, { filename: 'steps.js', modules: ['assert'] }).code.length;
}

function theirs() {
  const { parse } = require('acorn');
  const { generate } = require('escodegen');
  const { unassertAst } = require('unassert');
  return (code) => {
    const tree = unassertAst(parse(code, { ecmaVersion: 'latest', locations: true }));
    const { code: output, map } = generate(tree, {
      sourceMap: 'steps.js',
      sourceMapWithCode: true,
    });
    return output.length + map.toJSON().version;
  };
}

module.exports = { sourceOf, ours, theirs };
