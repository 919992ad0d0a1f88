// Times passing assertions as written, rewritten by `explain`, and rewritten by power-assert.
const { compileFunction } = require('node:vm');

const BODIES = {
  'Two passing assert(expression) calls': `
    assert(options.tags.length < 5 && options.port > 0);
    assert.ok(typeof options.host === 'string');`,
  'Two passing comparisons': `
    assert.strictEqual(options.tags.length, 3);
    assert.notStrictEqual(options.port, 0);`,
};

const from = (name, body, rewrite) => ({
  setUp() {
    const source = `var assert = require('${name}');
      module.exports = function (options) { ${body} return options.port; };`;
    const loaded = {};
    compileFunction(rewrite(source), ['module', 'require'])(loaded, require);
    return loaded.exports;
  },
});

const explain = (source) =>
  require('assert-prime/explain').explain(source, { filename: 'a.js' }).code;

module.exports = Object.fromEntries(
  Object.entries(BODIES).map(([title, body]) => [
    title,
    {
      inputs: () => require('./inputs').options,
      contenders: {
        'as written': from('assert-prime', body, (source) => source),
        explained: from('assert-prime', body, explain),
        'power-assert': from('power-assert', body, (source) =>
          require('espower-source')(source, 'a.js'),
        ),
      },
    },
  ]),
);
