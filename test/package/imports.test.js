const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');

describe('the installed package', () => {
  let project;
  before(() => (project = createProject()));

  const runAndParse = (name, source, flags = [], env) =>
    JSON.parse(project.write({ [name]: source }).node([...flags, name], env));

  it('installs no other package', () => {
    expect(Object.keys(JSON.parse(project.read('package-lock.json')).packages)).to.eql([
      '',
      'node_modules/assert-prime',
    ]);
  });

  for (const entry of ['assert-prime', 'assert-prime/strict', 'assert-prime/core']) {
    it(`gives the same ${entry} for every import style, with a named export for each member`, () => {
      const source = `import { createRequire } from 'node:module';
        import assert, * as all from '${entry}';
        import { string, function as fn } from '${entry}';
        const required = createRequire(import.meta.url)('${entry}');
        const differing = Object.keys(required).filter((name) => !(name in all) || all[name] !== required[name]);
        all.register(null, { money: { check: Boolean } });
        console.log(JSON.stringify([assert === required, string === assert.string, fn === assert.function, typeof required.money, differing]));`;
      expect(runAndParse('styles.mjs', source)).to.eql([true, true, true, 'function', []]);
    });
  }

  it('provides cast and strip through require, a default import and a named import', () => {
    const source = `import { createRequire } from 'node:module';
      import cast, { to } from 'assert-prime/cast';
      import stripper, { strip } from 'assert-prime/strip';
      const require = createRequire(import.meta.url);
      console.log(JSON.stringify([to('12', 'number'), cast.to === to, require('assert-prime/cast').to === to, stripper.strip === strip, require('assert-prime/strip').strip === strip]));`;
    expect(runAndParse('plain.mjs', source, [], { NODE_NDEBUG: '1' })).to.eql([
      12,
      true,
      true,
      true,
      true,
    ]);
  });

  it('keeps a named import current when a program registers the name of a built-in type', () => {
    const source = `import { register, email, is } from 'assert-prime';
      register(null, { email: { check: (value) => value === 'mine' } });
      email('mine');
      console.log(is.email('a@example.com'));`;
    expect(runAndParse('live.mjs', source)).to.equal(false);
  });

  it('lets a program import a member of node:assert that this version of Node lacks', () => {
    const source = `import node from 'node:assert';
      import { Assert, partialDeepStrictEqual, CallTracker } from 'assert-prime';
      console.log(JSON.stringify([Assert === node.Assert, partialDeepStrictEqual({ a: 1 }, {}) === undefined, typeof CallTracker]));`;
    expect(runAndParse('lacking.mjs', source)).to.eql([true, true, 'function']);
  });

  it('loads only one chunk, node:assert and node:util', () => {
    const source = `const Module = require('node:module');
      const load = Module._load;
      const requested = [];
      Module._load = (name, ...rest) => (requested.push(name), load(name, ...rest));
      require('assert-prime/core').is.stream({});
      require('assert-prime').kindsOf({});
      console.log(JSON.stringify([...new Set(requested)]));`;
    expect(runAndParse('loads.js', source)).to.have.members([
      'assert-prime/core',
      'assert-prime',
      './library.js',
      'node:assert',
      'node:util',
    ]);
  });

  for (const [chunk, use, env] of [
    ['./specs.js', "assert.shape(1, 'number')"],
    ['./reporting.js', 'assert.observe(() => {})'],
    ['./details.js', 'try { assert.string(1) } catch {}', { ASSERT_PRIME: 'reveal' }],
  ]) {
    it(`loads ${chunk} only when it is first needed`, () => {
      const source = `const assert = require('assert-prime');
        const loaded = () => Object.keys(require.cache).map((path) => './' + require('node:path').basename(path));
        const before = loaded();
        ${use};
        console.log(loaded().filter((name) => !before.includes(name)).join());`;
      expect(project.write({ 'lazy.js': source }).node(['lazy.js'], env)).to.include(chunk);
    });
  }

  it('uses specs although the module cache was cleared before they loaded, as Jest can do', () => {
    const source = `const assert = require('assert-prime');
      assert.register(null, { big: { check: (value) => value > 9 } });
      for (const path of Object.keys(require.cache)) delete require.cache[path];
      const value = { size: 1, name: 2, get broken() { throw 0; } };
      const issues = assert.validate(value, { size: 'big', name: assert.is.string, broken: 'string' });
      console.log(JSON.stringify(issues.map(({ message }) => message)));`;
    expect(runAndParse('reset.js', source)).to.eql([
      'value.size (big) is required; received number 1',
      'value.name (string) is required; received number 2',
      'value.broken (string) is required; received a value that cannot be read',
    ]);
  });

  it('prints a failure that names the cause and starts at the line of the program', () => {
    project.write({
      'fails.js':
        "const assert = require('assert-prime/strict');\nassert.arrayOfString(['a', 2], 'tags');",
    });
    const { status, stderr } = attempt(process.execPath, ['fails.js'], { cwd: project.folder });
    expect(status).to.equal(1);
    expect(stderr).to.match(
      /: tags \(\[string\]\) is required; received number 2 at tags\[1\]\n +at .*fails\.js:2:8\)/,
    );
    expect(stderr).not.to.match(/dist|throw /);
  });

  it('has stack frames that read well without a source map', () => {
    const source =
      "try { require('assert-prime').register(1) } catch ({ stack }) { console.log(JSON.stringify(stack)) }";
    expect(runAndParse('stack.js', source)).to.match(/at requireArgument .*dist[\\/]library\.js/);
  });

  it('works under --frozen-intrinsics', () => {
    const source = `const results = ['assert-prime', 'assert-prime/core'].map((entry) => {
        const assert = require(entry);
        assert.register(null, { big: { check: (value) => value > 9 } });
        assert.define('row', { size: 'big', constructor: 'string?' });
        assert._setExports(true).fail();
        const guarded = assert.defend(function named() {}, ['row[]']);
        const failures = [() => guarded([{ size: 1 }]), () => assert.fail('plain')].map((call) => {
          try { call(); } catch (error) { return String(error); }
        });
        return [assert.is.row({ size: 10 }), assert.kindOf(new Map()), ...failures];
      });
      console.log(JSON.stringify(results));`;
    const expected = [
      true,
      'map',
      'AssertionError [ERR_ASSERTION]: arguments[0][0].size (big) is required; received number 1',
      'AssertionError [ERR_ASSERTION]: plain',
    ];
    expect(runAndParse('frozen.js', source, ['--frozen-intrinsics'])).to.eql([expected, expected]);
  });
});
