const { expect } = require('chai');
const { attempt, run } = require('../support/child');
const { ROOT } = require('../support/project');
const { PORTABLE, WITH_OTHER_LIBRARIES } = require('../support/suites');

const FLAG = '--disallow-code-generation-from-strings';

describe('where code generation is forbidden', () => {
  it('the same tests pass', () => {
    expect(attempt(process.execPath, [FLAG, '-e', 'new Function("")']).stderr).to.include(
      'EvalError',
    );
    const mocha = [
      require.resolve('mocha/bin/mocha.js'),
      '--no-config',
      '--timeout=60000',
      '--reporter=json',
    ];
    const { stats } = JSON.parse(
      run(process.execPath, [...mocha, ...PORTABLE, ...WITH_OTHER_LIBRARIES], {
        cwd: ROOT,
        env: { NODE_OPTIONS: FLAG },
      }),
    );
    expect(stats).to.include({ failures: 0, pending: 0 });
    expect(stats.passes).to.be.above(500);
  });

  it('the library tries to generate code only once', () => {
    const script = `let attempts = 0;
      const assert = require('assert-prime');
      globalThis.Function = new Proxy(Function, { construct() { attempts++; throw new EvalError(); } });
      const verdicts = [assert.is.arrayOfString(['a']), assert.is.arrayOfBool([1]), Array(30).fill({ a: true }).every(assert.spec({ a: 'bool' }).is)];
      console.log(JSON.stringify([attempts, ...verdicts]));`;
    expect(JSON.parse(run(process.execPath, ['-e', script], { cwd: ROOT }))).to.eql([
      1,
      true,
      false,
      true,
    ]);
  });
});
