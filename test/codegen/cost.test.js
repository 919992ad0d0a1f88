// Tests the conditions that the library's speed and memory use depend on, without timing anything.
const { expect } = require('chai');
const { run } = require('../support/child');
const { ROOT } = require('../support/project');

const evaluate = (flags, script) =>
  JSON.parse(
    run(
      process.execPath,
      [
        ...flags,
        '-p',
        `const assert = require('assert-prime'); JSON.stringify((() => { ${script} })())`,
      ],
      { cwd: ROOT },
    ),
  );

describe('performance', () => {
  it("the module's objects keep V8's fast properties, even after 50 types are registered", () => {
    const script = `const objects = [assert, assert.strict, assert.is, assert.not, assert.is.not];
      const before = objects.map((each) => %HasFastProperties(each));
      for (let i = 0; i < 50; i++) assert.register(null, { ['type' + i]: { check: Boolean } });
      return [...before, ...objects.map((each) => %HasFastProperties(each))];`;
    expect(evaluate(['--allow-natives-syntax'], script)).to.eql(Array(10).fill(true));
  });

  it('every instance of the module keeps fast properties, however many there are', () => {
    const script = `const instances = Array.from({ length: 50 }, () => assert._setExports(false));
      return instances.flatMap((instance) => [instance, instance.is]).filter((each) => !%HasFastProperties(each)).length;`;
    expect(evaluate(['--allow-natives-syntax'], script)).to.equal(0);
  });

  it('a spec written inline is not compiled on each call', () => {
    const script = `let compiled = 0;
      globalThis.Function = new Proxy(Function, { construct: (F, args) => (compiled++, new F(...args)) });
      const check = () => assert.shape({ tags: ['a'], pair: [1, 2] }, { tags: 'string[]', pair: assert.spec.tuple('uint', 'uint') });
      check();
      const once = compiled;
      for (let i = 0; i < 1000; i++) check();
      return [once, compiled - once];`;
    expect(evaluate([], script)).to.eql([0, 0]);
  });

  it('after 1,000 specs, a new spec is compiled only if it is used often', () => {
    const script = `let compiled = 0;
      globalThis.Function = new Proxy(Function, { construct: (F, args) => (compiled++, new F(...args)) });
      for (let i = 0; i < 3000; i++) assert.spec({ ['k' + i]: 'bit' }).is({});
      const thrownAway = compiled;
      Array(1000).fill({}).map(assert.spec({ k: 'bit' }).is);
      return [thrownAway, compiled];`;
    expect(evaluate([], script)).to.eql([1000, 1001]);
  });

  it('neither an inline spec nor the value is kept in memory', () => {
    const script = `const heap = () => (gc(), process.memoryUsage().heapUsed);
      const check = (i) => assert.shape({ ['k' + i]: 1, list: [i] }, { ['k' + i]: 'number', list: assert.spec.arrayOf(() => true) });
      for (let i = 0; i < 1000; i++) check(i);
      const before = heap();
      for (let i = 0; i < 50000; i++) check(i);
      return heap() - before;`;
    // A leak of 20 bytes for each call would exceed this limit.
    expect(evaluate(['--expose-gc'], script)).to.be.below(1e6);
  });
});
