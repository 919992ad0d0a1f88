// The `strip` function: what it removes, its source map, its warnings and its errors.
const { readdirSync } = require('node:fs');
const { generateKeyPairSync } = require('node:crypto');
const { join } = require('node:path');
const assert = require('assert-prime');
const stripper = require('assert-prime/strip');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { thrownBy } = require('../support/outcome');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');

const { strip } = stripper;
const IMPORT = "import assert from 'assert-prime';\n";
const codeOf = (code, options) => strip(code, { filename: 'a.js', ...options }).code;

describe('strip', () => {
  it('writes code that runs where the global object cannot be extended', () => {
    const code = codeOf(`'use strict'; const { ok } = require('assert-prime');
      Object.preventExtensions(globalThis); const listener = [ok][0]; console.log(listener(false));`);
    expect(code).to.include('globalThis[key]');
    expect(attempt(process.execPath, ['-e', code]).stdout).to.equal('undefined\n');
  });

  it('removes exactly the members that NODE_NDEBUG disables', () => {
    const off = assert._setExports(true);
    const functions = Object.keys(off).filter((name) => typeof off[name] === 'function');
    const isRemoved = (name) => !codeOf(`${IMPORT}assert.${name}(fn(), cost());`).includes('cost');
    const silenced = [off.ok, off.rejects, off.defend, off.strict, off.observe, off.extend];
    expect(functions.filter(isRemoved)).to.eql(
      functions.filter((name) => silenced.includes(off[name])),
    );
    expect(functions.filter(isRemoved)).to.include.members([
      'string',
      'shape',
      'unreachable',
      'ifError',
    ]);
    expect(functions.filter((name) => !isRemoved(name))).to.include.members([
      'always',
      'register',
      'define',
    ]);
  });

  it('strips other modules only if they are listed', () => {
    const code =
      "const a = require('assert'), b = require('node:assert'), c = require('assert-plus');\na(1); b.ok(2); c.bool(3);";
    expect(strip(code, { filename: 'a.js' })).to.eql({ code, map: null, warnings: [] });
    expect(codeOf(code, { modules: ['node:assert'] })).to.equal(
      "const c = require('assert-plus');\n; ; c.bool(3);",
    );
    expect(codeOf(code, { modules: ['assert', 'assert-plus'] })).to.match(/^[;\s]+$/);
  });

  it('leaves an import that is there for its effect, and a file that it has nothing to do in', () => {
    for (const code of [
      "import 'assert-prime';",
      `${IMPORT}assert.is.bool(1);`,
      "export * from 'assert-prime';",
    ]) {
      expect(strip(code, { filename: 'a.js' })).to.eql({ code, map: null, warnings: [] });
    }
  });

  it('does not parse a file that names no listed module', () => {
    expect(codeOf('this is no JavaScript: assert(')).to.equal('this is no JavaScript: assert(');
  });

  it('reports a syntax error with its file and line', () => {
    const error = thrownBy(() => strip(`${IMPORT}\r\nlet = = 1;`, { filename: 'src/bad.ts' }));
    expect(error).to.be.instanceOf(SyntaxError);
    expect(error.message).to.match(/^src\/bad\.ts:3:7: \w/);
  });

  it('reads TSX, and keeps a component that is a member', () => {
    const code = codeOf(`${IMPORT}const a = <assert.View on={assert(x) as never} />;`, {
      filename: 'a.tsx',
    });
    expect(code).to.equal(`${IMPORT}const a = <assert.View on={(void 0) as never} />;`);
  });

  it('reads a declaration file, and keeps the import that its types use', () => {
    const code = `${IMPORT}export const check: typeof assert.string;`;
    expect(codeOf(code, { filename: 'a.d.ts' })).to.equal(code);
  });

  it('gives a source map that leads back past what it removed', () => {
    const { code, map } = strip(`${IMPORT}assert(\n  1,\n); work();`, { filename: 'a.js' });
    expect(findOriginalPosition('work', code, map)).to.include({
      source: 'a.js',
      line: 4,
      column: 3,
    });
  });

  it('gives each warning its own line and column', () => {
    const code = `${IMPORT}assert(a++); assert(b++, c++);\r\n\r\n  assert(d++);`;
    const { warnings } = strip(code, { filename: 'a.js' });
    expect(warnings.map(({ line, column }) => `${line}:${column}`)).to.eql([
      '2:7',
      '2:20',
      '2:25',
      '4:9',
    ]);
  });

  it('copes with code that nests thousands of levels deep', () => {
    const sum = `x = ${'1 + '.repeat(3000)}1;`;
    expect(codeOf(`${IMPORT}assert(0); ${sum}`)).to.equal(`export {};\n; ${sum}`);
  });

  it('refuses bad arguments by name', () => {
    const misuses = {
      code: () => strip(Buffer.from(''), { filename: 'a.js' }),
      options: () => strip(''),
      'options.filename': () => strip('', {}),
      modules: () => stripper.vite({ modules: 'assert' }),
    };
    for (const [name, misuse] of Object.entries(misuses))
      expect(misuse).to.throw(TypeError, `"${name}"`);
    expect(() => stripper.rollup(null)).to.throw(TypeError, '"options"');
  });

  it('gives the command that installs what is missing', () => {
    const errorOf = (call, ...linked) =>
      attempt(process.execPath, ['-e', `require('assert-prime/strip').${call}`], {
        cwd: createProject(...linked).folder,
      }).stderr;
    const call = `strip("require('assert-prime')", { filename: 'a.js' })`;
    expect(errorOf(call)).to.include('Run: npm install --save-dev oxc-parser magic-string\n');
    expect(errorOf('vite()', 'oxc-parser')).to.include(
      'Run: npm install --save-dev unplugin magic-string\n',
    );
    expect(errorOf(call, ...TOOL_PEERS)).to.equal('');
  });

  it('leaves sshpk able to parse a key, with no assert-plus', () => {
    const installed = join(ROOT, 'node_modules', 'sshpk');
    const needed = Object.keys(require('sshpk/package.json').dependencies).filter(
      (name) => name !== 'assert-plus',
    );
    const project = createProject(...needed).copy(installed, 'sshpk');
    const sources = readdirSync(project.path('sshpk/lib'), { recursive: true }).filter((name) =>
      name.endsWith('.js'),
    );
    for (const filename of sources.map((name) => `sshpk/lib/${name}`)) {
      project.write({
        [filename]: strip(project.read(filename), { filename, modules: ['assert-plus'] }).code,
      });
    }
    const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
    const script = "require('./sshpk').parsePrivateKey(process.env.PEM).fingerprint().toString()";
    expect(project.node(['-p', script], { PEM: pem })).to.equal(
      require('sshpk').parsePrivateKey(pem).fingerprint().toString(),
    );
  });
});
