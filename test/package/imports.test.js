const { expect } = require('chai');
const ts = require('typescript');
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

  it('gives cast and the tools a default import, after a compiler has turned it into require', () => {
    const source = `import cast from 'assert-prime/cast';
      import stripper from 'assert-prime/strip';
      import explainer from 'assert-prime/explain';
      console.log(JSON.stringify([cast.to('12', 'number'), Object.keys(cast), typeof stripper.strip, typeof explainer.explain]));`;
    const compiled = ts.transpile(source, { module: 'commonjs', esModuleInterop: true });
    expect(runAndParse('compiled.js', compiled)).to.eql([
      12,
      ['is', 'to', 'type'],
      'function',
      'function',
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

  it('loads only one bundle, node:assert and node:util', () => {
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

  for (const entry of ['assert-prime', 'assert-prime/core']) {
    it(`reads none of its files once ${entry} has loaded, so a test may stub the file system`, () => {
      const source = `const assert = require('${entry}');
        const { is } = assert;
        const read = [];
        require('node:fs').readFileSync = (path) => (read.push(path), '{"port":80}');
        require('node:module')._load = (name) => read.push(name);
        const messages = [];
        const observer = assert.observe(({ message }) => messages.push(message));
        observer.shape({ port: 'x' }, { port: is.port });
        observer.extend({ id: 'uint' }).id(-1);
        observer.partialDeepStrictEqual?.({ a: 1 }, {});
        console.log(JSON.stringify([messages, read]));`;
      expect(runAndParse('stubbed.js', source, [], { ASSERT_PRIME: 'reveal' })).to.eql([
        [
          "value.port (port) is required; received string of length 1; value: 'x'",
          'value (id) is required; received number -1; value: -1',
        ],
        [],
      ]);
    });
  }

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
