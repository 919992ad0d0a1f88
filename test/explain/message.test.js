// What an explained failure prints, and which calls `explain` rewrites.
const { expect } = require('chai');
const { explain } = require('assert-prime/explain');
const { transpile } = require('typescript');
const { expectFailure, firstFrame, thrownBy } = require('../support/outcome');
const { run } = require('./run');

const HEAD = 'The expression evaluated to a falsy value:\n\n';
const ORDER = "const order = { items: ['a', 'b', 'c'], total: 9 }, limit = 2;";
const messageOf = (body, options) => expectFailure(() => run(body, options)).message;

describe('an explained failure', () => {
  for (const entry of ['assert-prime', 'assert-prime/core', 'node:assert', 'assert/strict']) {
    it(`shows each part that was evaluated, with ${entry}`, () => {
      const error = expectFailure(() =>
        run(`${ORDER}\nassert(order.items.length < limit && order.total > 0);`, { entry }),
      );
      expect(error).to.include({
        code: 'ERR_ASSERTION',
        actual: false,
        operator: '==',
        generatedMessage: true,
      });
      expect(firstFrame(error)).to.include('body.js:3:');
      expect(error.message).to.equal(`${HEAD}  assert(order.items.length < limit && order.total > 0)
    order.items.length  3
    order.items         [ 'a', 'b', 'c' ]
    limit               2
`);
    });
  }

  it("keeps the caller's message, function or error, and explains beside it", () => {
    const shown = 'no0\n\n  assert.ok(n)\n    n  0\n\n    at ';
    for (const [message, entry] of [
      ["'no' + n,", 'node:assert'],
      ['(n) => `no${n}`', 'assert-prime/core'],
    ]) {
      const error = expectFailure(() => run(`const n = 0; assert.ok(n, ${message});`, { entry }));
      expect(error).to.include({ message: 'no0', generatedMessage: false });
      expect(error.stack).to.include(shown);
    }
    expect(thrownBy(() => run("assert(0, new RangeError('mine'));")))
      .to.be.instanceOf(RangeError)
      .and.include({ message: 'mine' });
  });

  it('describes values without contents, if told to', () => {
    expect(messageOf("const key = 's3cret'; assert(!key);", { reveal: false })).to.equal(
      `${HEAD}  assert(!key)\n    key  string of length 6\n`,
    );
  });

  it('lays out several lines, long parts and wide characters', () => {
    const long = 'aNameThatIsFarTooLongToShareALineWithItsValue';
    expect(
      messageOf(`const 名前 = '猫', list = [1], ${long} = 2;
      assert(
        list
          .includes(名前) || ${long} > Math.PI * 2,
      );`),
    ).to.equal(`${HEAD}  assert(
    list
      .includes(名前) || ${long} > Math.PI * 2,
  )

    list.includes(名前)  false
    list                 [ 1 ]
    名前                 '猫'
    ${long}
                         2
    Math.PI * 2          6.283185307179586
    Math.PI              3.141592653589793
`);
  });

  it('shows nothing that an earlier round of a loop evaluated', () => {
    const body =
      'const check = (a, b) => { for (const each of [a, b]) [assert(each && each.ok)]; }; check({ ok: 1 }, null);';
    expect(messageOf(body)).to.equal(`${HEAD}  assert(each && each.ok)\n    each     null\n`);
  });

  it('names a type assertion or must after its argument', () => {
    const OPTS = "const opts = { port: -1, 'a\"b': 1 };";
    expect(messageOf(`${OPTS} assert.port(opts.port);`, { entry: 'assert-prime' })).to.equal(
      'opts.port (port) is required; received number -1',
    );
    const error = expectFailure(() =>
      run("const o = { tags: ['a', 2] }; assert.arrayOfString(o.tags);"),
    );
    expect(error).to.include({
      message: 'o.tags ([string]) is required; received number 2 at o.tags[1]',
      path: 'value[1]',
    });
    const names = {
      'assert.must(opts.host)': 'opts.host',
      "assert.always.not.number(opts['a\"b'])": "opts['a\"b']",
      'const mine = assert.register({}, { big: { check: Number.isInteger } }); mine.optionalBig(opts)':
        'opts',
      "assert.port(opts.port, 'mine')": 'mine',
      'assert.port(-1)': 'value',
      "const own = assert.extend({ id: 'uint' }); [1].map(() => own.arrayOfId(opts))": 'opts',
    };
    expect(Object.keys(names).map((call) => messageOf(OPTS + call).split(' ')[0])).to.eql(
      Object.values(names),
    );
  });

  it('shows the object of a method, read again through data properties only', () => {
    expect(messageOf(`${ORDER} assert(order.items.includes(limit));`)).to.include(
      "order.items                  [ 'a', 'b', 'c' ]",
    );
    const body = 'let reads = 0; const o = { get list() { reads++; return []; } };';
    expect(run(`${body} try { assert(o.list.includes(1)); } catch { return reads; }`)).to.equal(1);
  });

  it('shows an array or object that is made by a spread or from shorthand properties', () => {
    const stackOf = (call) =>
      expectFailure(() => run(`const set = new Set([2]), id = 3; ${call}`)).stack;
    expect(stackOf('assert.deepStrictEqual([...set], [1])')).to.include('\n    [...set]  [ 2 ]\n');
    expect(stackOf('assert.deepStrictEqual({ id }, {})')).to.include('\n    { id }  { id: 3 }\n');
  });

  it('covers a call of a namespace import, which TypeScript allows without esModuleInterop', () => {
    const source =
      "import * as assert from 'assert'; export const f = (x: number) => assert(x > 0);";
    const { code } = explain(source, { filename: 'a.ts' });
    const load = (esModuleInterop) => {
      const compilerOptions = { module: 'commonjs', esModuleInterop, ignoreDeprecations: '6.0' };
      const exports = {};
      new Function('require', 'exports', transpile(code, compilerOptions))(require, exports);
      return exports.f;
    };
    expect(expectFailure(() => load(false)(-1)).message).to.equal(
      `${HEAD}  assert(x > 0)\n    x  -1\n`,
    );
    expect(() => load(true)(1)).to.throw(TypeError, /^assert is not a function$/);
  });

  it("covers node:test's t.assert", () => {
    const { code } = explain(
      "const { test } = require('node:test'); test('a', (t) => { const list = [1]; t.assert.equal(list.length, 2); });",
      { filename: 'a.js' },
    );
    const test = (_name, body) => body({ assert: require('node:assert') });
    const { stack } = expectFailure(() =>
      new Function('require', code)((name) => (name === 'node:test' ? { test } : require(name))),
    );
    expect(stack).to.include(
      't.assert.equal(list.length, 2)\n    list.length  1\n    list         [ 1 ]',
    );
  });

  it('calls a replaced assertion, and throws the usual TypeError if it is not a function', () => {
    const body = (value) =>
      `const { ok } = assert; assert.ok = ${value}; const n = 0; try { return assert.ok(n); } catch (error) { return error.message; } finally { assert.ok = ok; }`;
    expect([run(body('() => 7')), run(body('1'))]).to.eql([7, 'assert.ok is not a function']);
  });

  it('lets the program go on if a failure does not throw, whichever member was called', () => {
    const source = "const all = __importStar(require('assert')), n = 0; all.default(n); return 1;";
    const { code } = explain(source, { filename: 'a.js' });
    const importStar = () => ({ default: () => {} });
    expect(code).not.to.equal(source);
    expect(new Function('require', '__importStar', code)(require, importStar)).to.equal(1);
  });

  it('is passed to an observer', () => {
    const body =
      'const errors = [], soft = assert.observe((error) => errors.push(error.message)), n = 1; soft(n > 2); return errors;';
    expect(run(body)).to.eql([`${HEAD}  soft(n > 2)\n    n  1\n`]);
  });
});

describe('explain', () => {
  it('leaves alone calls that it cannot rewrite, and code that is already explained', () => {
    const once = explain("import a from 'node:assert'; a(b);", { filename: 'a.js' }).code;
    for (const code of [
      once,
      'assert(a)',
      "const a = require('assert'); a.ifError(e); a(...all); a?.(b); a['ok'](b); (c = a(b)) => c; a.other(b);",
    ]) {
      expect(explain(code, { filename: 'a.js' })).to.eql({ code, map: null });
    }
  });

  it('declares no more variables for many calls than for one', () => {
    const variablesFor = (count) => {
      const source = `const assert = require('assert'); ${'assert(a < b);'.repeat(count)}`;
      return /var [^;]+/.exec(explain(source, { filename: 'a.js' }).code)[0];
    };
    expect(variablesFor(100)).to.equal(variablesFor(1));
  });

  it('gives no name to an anonymous function of an earlier statement', () => {
    const body = `let stack; const n = 1;
      new Promise(() => { stack = new Error().stack; });
      [1].forEach((each) => { assert(each && n); });
      return stack.split('\\n')[1];`;
    expect(run(body)).to.equal(run(body, { isExplained: false }));
  });

  it('still runs code that an earlier release explained', () => {
    const { revealing, describing } = require('assert-prime/explain/runtime');
    const unset = {};
    expect(revealing(unset, undefined, '  a(b)', '    b  ', 'x', '    c  ', unset)).to.equal(
      `${HEAD}  a(b)\n    b  'x'\n`,
    );
    const lazy = describing(unset, () => 'mine', '  a(b)', '    b  ', 'x');
    expect(lazy()).to.equal('mine\n\n  a(b)\n    b  string of length 1\n');
  });

  it('refuses a bad option by name', () => {
    expect(() => explain('', { filename: 'a.js', reveal: 'no' })).to.throw(
      TypeError,
      '"options.reveal"',
    );
  });
});
