const { runInThisContext } = require('node:vm');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');
const { collectWarnings, evaluate, evaluateWithCoverage, loadWith } = require('./with-variables');

describe('ASSERT_PRIME=warn', () => {
  const WARN = { ASSERT_PRIME: ' Warn ,' };

  it('reports each call site once, with its message and its line, and continues', () => {
    const project = createProject().write({
      'a.js': `const assert = require('assert-prime');
for (let i = 0; i < 3; i++) {
  assert.string(i, 'id');
  assert.string(i, 'id');
  assert.ok(i > 5 && String(')'));
  [i].forEach((n) => assert(n < 0));
}
try { assert.always.string(1); } catch { console.log('always'); }`,
    });
    const { status, stdout, stderr } = attempt(process.execPath, ['a.js'], {
      cwd: project.folder,
      env: WARN,
    });
    expect([status, stdout]).to.eql([0, 'always\n']);
    expect(stderr.match(/(?<=a\.js:)\d+/g)).to.eql(['3', '4', '5', '6']);
    expect(stderr).to.include('id (string) is required');
    expect(stderr).to.include("falsy value:\n\n  assert.ok(i > 5 && String(')'))\n");
    expect(stderr).to.include('falsy value:\n\n  assert(n < 0)\n');
  });

  it('emits the warning before the next line runs', () => {
    const listen = "process.on('warning', ({ name }) => console.log(name));";
    for (const ending of ['name.length', 'process.exit(1)']) {
      const { status, stdout, stderr } = evaluate(
        `${listen} const name = null; assert.string(name, 'name'); console.log('next'); ${ending}`,
        WARN,
      );
      expect([status, stdout]).to.eql([1, 'AssertionError\nnext\n']);
      expect(stderr.match(/name \(string\) is required/g)).to.have.length(1);
    }
    const quiet = evaluate(`${listen} assert.bit(2);`, WARN, ['--no-warnings']);
    expect(quiet).to.include({ stdout: 'AssertionError\n', stderr: '' });
  });

  it('continues after an error from another realm, and after a listener throws', () => {
    const foreign = evaluate(
      "assert.bit(2, require('vm').runInNewContext('new RangeError(`far`)')); process.exit(0)",
      WARN,
    );
    expect(foreign.status).to.equal(0);
    expect(foreign.stderr).to.include('RangeError: far');
    const throwing = evaluate(
      "process.on('warning', () => { throw new Error('throwing'); }); assert.bit(2); console.log('next');",
      WARN,
    );
    expect(throwing.stdout).to.equal('next\n');
    expect(throwing.stderr).to.include('Error: throwing');
  });

  it('continues when the program writes warnings to a pipe itself', () => {
    const script = `const stream = new (require('stream').PassThrough)();
      stream.pipe(process.stdout);
      process.emitWarning = ({ message }) => { stream.write(message); process.stdout.write('', () => {}); };
      assert.bit(2, 'b'); process.nextTick(() => console.log('; next'));`;
    expect(evaluate(script, WARN)).to.include({
      status: 0,
      stderr: '',
      stdout: 'b (bit) is required; next\n',
    });
  });

  it('tells apart the assertions that the runtime calls', () => {
    const script = `const emitter = new (require('events'))().on('a', assert.bit).on('a', assert.bool);
      for (const n of [2, 3]) {
        emitter.emit('a', n);
        Promise.resolve(n).then(assert.string);
        Promise.resolve(n).then(assert.func);
      }`;
    const { stderr } = evaluateWithCoverage(script, WARN);
    expect(stderr.match(/(?<=value \()\w+/g)).to.eql(['bit', 'bool', 'string', 'func']);
    expect(stderr).not.to.match(/at .*node:/);
  });

  it('tells apart two defended async functions that are passed to then', () => {
    const script = `const first = assert.defend(async () => {}, ['string']);
      const second = assert.defend(async () => {}, ['string']);
      for (const n of [1, 2]) Promise.resolve(n).then(first), Promise.resolve(n).then(second);`;
    expect(
      evaluateWithCoverage(script, WARN).stderr.match(/\(string\) is required/g),
    ).to.have.length(2);
  });

  it('builds no error for a call site that it has already reported', () => {
    const assert = loadWith(WARN);
    let built = 0;
    const label = () => `failure ${++built}`;
    const shown = {
      get [Symbol.toStringTag]() {
        return void built++;
      },
    };
    const warnings = collectWarnings(() => {
      for (let round = 0; round < 5; round++) {
        if (round === 1) built = 0;
        assert.string(1, label);
        // Node 26 calls a function that is given as the message. Earlier versions print it.
        assert.ok(0, Object.assign(label, { toString: label }));
        assert.strictEqual(shown, 1);
      }
    });
    expect([warnings.length, built]).to.eql([3, 0]);
  });

  it('tests a global pattern only once, because a test changes its lastIndex', () => {
    const assert = loadWith(WARN);
    expect(collectWarnings(() => assert.doesNotMatch('a', /a/g))).to.have.length(1);
  });

  it('remembers a limited number of call sites', () => {
    const assert = loadWith(WARN);
    const failAt = (callSite) => runInThisContext('(a) => a(0)', `f${callSite}.js`)(assert);
    const callSites = [...Array(1100).keys(), 1099, 0];
    expect(collectWarnings(() => callSites.forEach(failAt))).to.have.length(1101);
  });

  it('uses the console where there is no emitWarning', () => {
    const { stderr } = evaluateWithCoverage(
      "process.emitWarning = undefined; assert.bit(2, 'b');",
      WARN,
    );
    expect(stderr).to.match(/b \(bit\) is required\n +at /);
  });

  it('has no effect when NODE_NDEBUG is set, and neither has reveal', () => {
    const script =
      "assert.bit(2); try { assert.always.bit('x') } catch (e) { console.log(e.message) }";
    expect(evaluate(script, { ASSERT_PRIME: 'warn,reveal', NODE_NDEBUG: '1' })).to.include({
      stderr: '',
      stdout: 'value (bit) is required; received string of length 1\n',
    });
  });
});
