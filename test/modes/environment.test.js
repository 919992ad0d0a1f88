// `ASSERT_PRIME=warn`, `ASSERT_PRIME=reveal`, and the warnings about environment variables.
const { join } = require('node:path');
const { runInThisContext } = require('node:vm');
const { expect } = require('chai');
const { attempt, attemptWithCoverage, runScript } = require('../support/child');
const { hostile } = require('../support/hostile');
const { expectFailure } = require('../support/outcome');
const { createProject, ROOT } = require('../support/project');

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

describe('every assertion', () => {
  const probe = (entry, mode, env) =>
    JSON.parse(runScript([join(__dirname, 'reporting-probe.js'), entry, mode], { env }));
  const listOutcomeKinds = (outcomes) =>
    new Set(
      Object.values(outcomes)
        .flat()
        .map((text) => text.split(' ')[0]),
    );

  for (const entry of ['assert-prime', 'assert-prime/core']) {
    it(`of ${entry} reports what it would throw, under observe and warn`, () => {
      const thrown = probe(entry, 'plain');
      const observed = probe(entry, 'observe');
      const warned = probe(entry, 'plain', { ASSERT_PRIME: 'warn' });
      const revealed = probe(entry, 'plain', { ASSERT_PRIME: 'reveal' });
      expect([...listOutcomeKinds(thrown)]).to.have.members(['passed', 'failed', 'threw']);
      expect([...listOutcomeKinds(warned)]).to.have.members(['passed', 'reported', 'threw']);
      for (const [path, outcomes] of Object.entries(thrown)) {
        outcomes.forEach((outcome, index) => {
          expect(revealed[path][index].startsWith(outcome), `${path}: ${outcome}`).to.equal(true);
          const reported = outcome.replace(/^failed/, 'reported');
          expect(observed[path][index], path).to.equal(reported);
          // Without a stack, `warn` treats a repeated message as the same call site.
          expect(warned[path][index], path).to.be.oneOf([
            reported,
            reported.replace(/^reported.*/s, 'passed'),
          ]);
        });
      }
    });
  }
});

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

describe('ASSERT_PRIME=reveal', () => {
  const assert = loadWith({ ASSERT_PRIME: 'REVEAL' });
  const getMessages = (calls) =>
    calls.map(
      (call) =>
        expectFailure(() => new Function('assert', 'require', call)(assert, require)).message,
    );

  it("shows the value, the choices, a predicate's source and a schema's message", () => {
    const tails = {
      "assert.oneOf('warm', ['info', 'warn'], 'LEVEL')":
        "; value: 'warm'; choices: [ 'info', 'warn' ]",
      'assert.shape(3, assert.spec.oneOf([1]))': '; value: 3; choices: [ 1 ]',
      'assert.shape({ n: 3 }, { n: (n) => n > 5 })': "; value: 3; predicate: '(n) => n > 5'",
      "assert.shape(3, require('zod').number().min(5, 'too few'))":
        "; value: 3; its message: 'too few'",
      "assert.arrayOfBit([1, 'x'], 'bits')": "; value: 'x'",
    };
    expect(
      getMessages(Object.keys(tails)).map((text) => text.slice(text.indexOf('; value'))),
    ).to.eql(Object.values(tails));
  });

  it('previews any value in one safe line', () => {
    const previews = {
      "'a\\n\\u001b[1m\\u009b\\u202e'": "'a\\n\\u001b[1m\\u009b\\u202e'",
      "({ get a() { process.exit(3) }, 'b c': -0, [Symbol()]: 1n })": "{ a: [getter], 'b c': -0 }",
      '((a) => (a.push(a), a))([, 1n])': '[ <empty>, 1n, [circular] ]',
      '[[[[[1]]]]]': '[ [ [ [ … ] ] ] ]',
      'Array(2 ** 32 - 1).fill(0, 0, 9)': 'Array(4294967295) [ 0, 0, 0, 0, 0, 0, 0, 0, … ]',
      "[new Map([[1, new Set('a')]]), new Date(0), /a/, Buffer.from('a')]":
        "[ Map { 1 => Set { 'a' } }, Date { 1970-01-01T00:00:00.000Z }, RegExp { /a/ }, Buffer [ 97 ] ]",
      "[new RangeError('x'), function f() {}, Object.create(null)]":
        "[ RangeError { message: 'x' }, [function f], {} ]",
      "'x'.repeat(1e7)": `String(10000000) '${'x'.repeat(120)}…'`,
    };
    const calls = Object.keys(previews).map((value) => `assert.bit(${value}, 'b')`);
    expect(getMessages(calls)).to.eql(
      Object.values(previews).map((text) => `b (bit) is required; value: ${text}`),
    );
  });

  it('copes with hostile values', () => {
    const lengths = hostile.map(
      (value) => expectFailure(() => assert.bit(value, 'b')).message.length,
    );
    expect(Math.max(...lengths)).to.be.within(100, 300);
  });
});

describe('a program', () => {
  const LOAD_BOTH = "require('assert-prime/core');";

  it('gets one warning that names an unknown word in ASSERT_PRIME', () => {
    const warnings = collectWarnings(() =>
      [1, 2].forEach(() => loadWith({ ASSERT_PRIME: 'reveal,wran,wran' })),
    );
    expect(warnings).to.eql([
      'assert-prime: ASSERT_PRIME has the unknown word "wran". It takes "reveal" and "warn".',
    ]);
  });

  it('gets one warning about NODE_NDEBUG in a test run, and none elsewhere', () => {
    expect(collectWarnings(() => loadWith({ NODE_NDEBUG: '1' }))).to.have.length(1);
    const { stderr } = evaluate(LOAD_BOTH, { NODE_NDEBUG: '1', VITEST: 'true' });
    expect(stderr.match(/NODE_NDEBUG is set/g)).to.have.length(1);
    expect(evaluate('', { NODE_NDEBUG: '1' }).stderr).to.equal('');
  });

  it('gets the warning about NODE_NDEBUG from a node:test file that is run directly', () => {
    const project = createProject().write({
      'a.test.mjs':
        "import assert from 'assert-prime'; import { it } from 'node:test'; it('a', assert.fail);",
      'b.test.js':
        "const assert = require('assert-prime/core'); require('node:test').it('b', assert.fail);",
    });
    for (const file of ['a.test.mjs', 'b.test.js']) {
      const options = { cwd: project.folder, env: { NODE_NDEBUG: '1', NODE_TEST_CONTEXT: '' } };
      expect(attempt(process.execPath, [file], options).stderr).to.include('NODE_NDEBUG is set');
    }
  });

  it("gets an own showDiff on its errors only in one of Mocha's parallel workers", () => {
    const keysWith = (variables) => Object.keys(expectFailure(() => loadWith(variables).port(-1)));
    expect(keysWith({ MOCHA_WORKER_ID: '0' })).to.include('showDiff');
    expect(keysWith({})).not.to.include('showDiff');
  });

  it('does not leak memory for observers that it no longer uses', () => {
    // A weak collection keeps the capacity that it grew to, so garbage is collected along the way.
    const script = `const heap = () => (gc(), process.memoryUsage().heapUsed);
      const use = () => assert.observe(() => {}).not.bit(2);
      use(); const before = heap();
      for (let i = 0; i < 5000; i++) use(), i % 250 || gc();
      console.log(heap() - before);`;
    expect(JSON.parse(evaluate(script, {}, ['--expose-gc']).stdout)).to.be.below(2e6);
  });
});
