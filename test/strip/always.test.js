// An argument of an assertion is still evaluated if it may run a check of `always`.
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');

const HEADER = `import assert, { always } from 'assert-prime'; import plain from 'node:assert';
  function parse(id) { return always.must(id); }
  const parseAll = (ids) => ids.map(parse), guarded = always.defend(fn, []), port = parse(text);
  const defended = assert.defend((id) => parse(id), []), alias = always; let late; late = parse;\n`;

function stripLine(line) {
  const { code, warnings } = strip(HEADER + line, { filename: 'a.js', modules: ['node:assert'] });
  return [code.split('\n').at(-1), warnings.map(({ message }) => message)];
}

const MAY_RUN = [
  'assert.string(assert.always.must(a));',
  'assert.arrayOfString([null].map((id) => assert.always.must(id)));',
  'assert.arrayOfString([null].map(always.must));',
  'assert((() => always(a))());',
  'assert(always[name](a));',
  'assert(always.must.call(null, a));',
  'assert(run({ check() { always(a); } }));',
  'assert.object({ ...{ get a() { return always.must(a); } } });',
  'assert.func(class { static { always(a); } });',
  'assert.string(parse(a));',
  'assert.array(parseAll(a));',
  'assert(guarded(a));',
  'assert(defended(a));',
  'assert(late(a));',
  'assert.money(parse(a));',
];

const CANNOT_RUN = [
  'assert.throws(() => always(a));',
  'assert.rejects(async () => parse(a));',
  'assert.shape(a, { id: [(id) => always.must(id)], name: parse });',
  'assert.func(always.string);',
  "assert(typeof parse === 'function');",
  'assert(always.is.string(a) && alias.is.string(a) && always.enabled);',
  'assert(isFree(port));',
];

const CHECKING = '(x) { assert.always.must(x); }';
const asserting = (call) => `assert.ok(${call}(kept)); assert.ok(slow(list[i]));`;
const IN_A_CLASS = [
  `class A { constructor${CHECKING} static q() { ${asserting('new this')} } }`,
  `function A${CHECKING} A.q = function () { ${asserting('new this')} };`,
  `function A${CHECKING} A.prototype.q = function () { ${asserting('new this.constructor')} };`,
  `class A { [K]${CHECKING} q() { ${asserting('this[K]')} } }`,
  `class A { p${CHECKING} q(k) { const f = this[k]; ${asserting('f')} } }`,
  `class A { p${CHECKING} q(k) { const f = other[k]; ${asserting('f')} } }`,
  `class A { p${CHECKING} q(k) { ${asserting('this[k].call')} } }`,
  `class A { p${CHECKING} q(k) { ${asserting('other[k].apply')} } }`,
  `class A { default${CHECKING} q() { ${asserting('this.default')} } }`,
  `class A { exports${CHECKING} q() { ${asserting('this.exports')} } }`,
];

describe('an assertion with always in its arguments', () => {
  for (const line of MAY_RUN) {
    it(`keeps that argument, with a warning: ${line}`, () => {
      const [code, warnings] = stripLine(line);
      expect(code).to.equal(line.replace(/^[\w.]+/, ';(() => {})'));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^a\.js:5: .*`always`/);
    });
  }

  for (const line of CANNOT_RUN) {
    it(`is removed if that cannot run: ${line}`, () => expect(stripLine(line)).to.eql([';', []]));
  }

  for (const line of IN_A_CLASS) {
    it(`keeps a check in a method or a constructor: ${line}`, () => {
      const { code } = strip(`import assert from 'assert-prime'; ${line}`, { filename: 'a.js' });
      expect(code).to.include('(kept)').and.not.include('slow');
    });
  }

  it('keeps a test of a type whose definition runs a check', () => {
    for (const test of ["assert.is.shape(a, 'foo')", 'assert.is.arrayOfFoo(a)']) {
      const [code] = stripLine(
        `assert.define('foo', (x) => assert.invariant(x)); assert(${test});`,
      );
      expect(code).to.include(test);
    }
  });

  it('does not take one default export for another', () => {
    const code = `const assert = require('assert-prime'), other = __importDefault(require('other'));
      exports.default = (x) => assert.always(x); assert.ok(other.default(slow));`;
    expect(strip(code, { filename: 'a.js' }).code).not.to.include('slow');
  });

  it('loses its other arguments, but not the one that it returns', () => {
    expect(stripLine('assert.equal(slow(), parse(a), text());')[0]).to.equal(
      ';(() => {})((void 0), parse(a), (void 0));',
    );
    expect(stripLine('use(assert.must(a, parse(b)));')[0]).to.equal(
      'use(((fn) => fn)(a, parse(b)));',
    );
  });

  it('stays whole if NODE_NDEBUG does not disable it, or if its callee may run a check', () => {
    for (const line of [
      'plain.doesNotThrow(() => always(a));',
      'assert.extend({ id: parse(a) }).ok(b);',
    ]) {
      expect(stripLine(line)[0]).to.equal(line);
    }
  });

  it('is removed if the check is in the argument that stays', () => {
    expect(stripLine('use(assert.must(parse(a), label));')).to.eql(['use((0, parse(a)));', []]);
  });
});
