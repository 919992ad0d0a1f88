// The explain hook on this version of Node. test/platforms has other versions and the test runners.
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const { attempt, attemptWithCoverage } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');

const HOOK = ['--import', 'assert-prime/explain/register'];

describe('the explain hook', () => {
  let project;
  const runHooked = (file, env) =>
    attempt(process.execPath, [...HOOK, file], { cwd: project.folder, env });
  before(() => {
    project = createProject(...TOOL_PEERS).write({
      'own.cjs':
        "const assert = require('assert-prime'); const n = 1;\nassert(n > 2); console.log('on');",
      'caught.cjs': "try { require('./own.cjs'); } catch (error) { console.error(error); }",
      'late.cjs': "process.env.NODE_NDEBUG = '1'; require('./own.cjs');",
      'theirs.mjs': "import 'dep';",
      'node_modules/dep/index.js': "const n = 1; require('assert')(n > 2);",
      'broken.cjs': "require('assert'); let = = 1;",
    });
  });

  it('obeys NODE_NDEBUG and warn', () => {
    expect(runHooked('own.cjs', { NODE_NDEBUG: '1' })).to.include({ stdout: 'on\n', stderr: '' });
    expect(runHooked('late.cjs').stdout).to.equal('on\n');
    const { stdout, stderr } = runHooked('own.cjs', { ASSERT_PRIME: 'warn' });
    expect(stdout).to.equal('on\n');
    expect(stderr).to.include('assert(n > 2)\n    n  1').and.include('own.cjs:2:');
  });

  it('explains the modules that ASSERT_PRIME_MODULES lists, and warns of a missing one', () => {
    project.write({
      'src/assert.cjs': "module.exports = require('assert-prime').extend({ money: 'uint' });",
      'src/listed.mjs': "import assert from './assert.cjs'; const n = 1; assert(n > 2);",
    });
    expect(runHooked('src/listed.mjs').stderr).to.include('AssertionError').and.not.include('n  1');
    expect(
      runHooked('src/listed.mjs', { ASSERT_PRIME_MODULES: './gone.js, ./src/assert.cjs,' }).stderr,
    )
      .to.include('assert(n > 2)\n    n  1')
      .and.include('"./gone.js" is listed in modules, but there is no such file');
  });

  it('leaves node_modules alone, and a syntax error to Node', () => {
    expect(runHooked('theirs.mjs').stderr).to.include('AssertionError').and.not.include('n  1');
    expect(runHooked('broken.cjs').stderr).to.match(/broken\.cjs:1\n.*SyntaxError/s);
  });

  it('explains nothing, and warns once, where node:test would count coverage wrongly', () => {
    const env = {
      NODE_V8_COVERAGE: project.write({ 'node-coverage-a/kept': '' }).path('node-coverage-a'),
    };
    const args = ['-r', `${ROOT}/dist/explain-register.js`, 'caught.cjs'];
    const plain = attempt(process.execPath, args, { cwd: project.folder }).stderr;
    const covered = [1, 2].map(
      () => attemptWithCoverage(args, { cwd: project.folder, env }).stderr,
    );
    expect(plain).to.include('n  1');
    expect(
      covered.map((text) => [text.includes('n  1'), text.includes('--enable-source-maps')]),
    ).to.eql([
      [false, true],
      [false, false],
    ]);
  });

  it('warns, and runs the file as it was, if its rewrite fails the self-check', () => {
    project.write({
      'damaged.cjs':
        "const assert = require('assert'), damageThisFile = () => console.log('ran'); assert(module.id); damageThisFile();",
    });
    const hooks = ['test/support/faulty-rewrite.js', 'dist/explain-register.js'];
    const args = [...hooks.flatMap((path) => ['-r', `${ROOT}/${path}`]), 'damaged.cjs'];
    const { stdout, stderr } = attemptWithCoverage(args, { cwd: project.folder });
    expect(stdout).to.equal('ran\n');
    expect(stderr).to.match(/damaged\.cjs:1: explain left this file as it was/);
  });

  it('takes the format from Node, and loads its runtime by path', async () => {
    const { initialize, load } = require('../../dist/explain-hooks.js');
    await initialize();
    const code = "import type { A } from 'a'; const { ok } = await import('assert'); ok(ready);";
    const sourceFor = async (name, format) => {
      const next = () => ({ format, source: Buffer.from(code) });
      return String((await load(pathToFileURL(project.path(name)).href, {}, next)).source);
    };
    expect(await sourceFor('a.ts', 'module-typescript')).to.match(
      /^import\{.*from"file:.*explain-runtime\.mjs"/,
    );
    expect(await sourceFor('a.ts', 'commonjs-typescript')).to.match(
      /require\("(?:\w:)?[^:]*explain-runtime\.js"\)/,
    );
    expect(await sourceFor('a.json', 'json')).to.equal(code);
  });

  it('runs a file whose source map is unusable, and follows one that has sections', () => {
    const map = { version: 3, sources: ['first.ts'], names: [], mappings: 'AAIA' };
    const maps = {
      empty: '',
      damaged: '{"version":',
      incomplete: '{"version":3}',
      sections: { version: 3, sections: [{ offset: { line: 1, column: 0 }, map }] },
    };
    for (const [name, content] of Object.entries(maps)) {
      project.write({
        [`${name}.map`]: content,
        [`${name}.cjs`]: `const assert = require('assert'), n = 1;\nassert(n > 2);\n//# sourceMappingURL=${name}.map`,
      });
    }
    project.write({
      'maps.cjs': `for (const name of ${JSON.stringify(Object.keys(maps))})
        try { require('./' + name + '.cjs'); } catch (error) { console.log(error.stack); }`,
    });
    const { stdout } = runHooked('maps.cjs', { NODE_OPTIONS: '--enable-source-maps' });
    expect(stdout.match(/\n {4}n {2}1\n/g)).to.have.length(4);
    expect(stdout).to.include('empty.cjs:2:').and.include('first.ts:5:1');
  });

  it('keeps nothing alive after a pass', () => {
    project.write({
      'kept.mjs': `import assert from 'assert-prime';
        let big = {}; const ref = new WeakRef(big);
        const result = assert(big.x === undefined);
        assert.deepEqual(big, {}); assert.notEqual(big, null);
        big = null;
        await new Promise((resolve) => setTimeout(resolve));
        gc();
        console.log(ref.deref(), result);`,
    });
    expect(project.node(['--expose-gc', ...HOOK, 'kept.mjs'])).to.equal('undefined undefined');
  });

  it('follows the format of the file, and works in a folder named c#', () => {
    project.write({
      'c#/late.cjs':
        "(async () => { const { default: assert } = await import('node:assert'); assert(module.id); console.log('ran'); })();",
      'c#/a.mjs':
        "import './late.cjs'; import assert from 'assert';\nconst n = 0; setTimeout(() => assert(n), 50);",
    });
    const { stdout, stderr } = runHooked('c#/a.mjs', { NODE_OPTIONS: '--enable-source-maps' });
    expect(stdout).to.equal('ran\n');
    expect(stderr)
      .to.include('assert(n)\n    n  0')
      .and.match(/c(#|%23)[\\/]a\.mjs:2:31/);
  });

  it("lets a real package do its work, and explains that package's failure", () => {
    const needed = Object.keys(require('sshpk/package.json').dependencies).filter(
      (name) => name !== 'assert-plus',
    );
    const real = createProject(...TOOL_PEERS, ...needed).copy(
      join(ROOT, 'node_modules/sshpk'),
      'sshpk',
    );
    for (const name of require('node:fs').readdirSync(real.path('sshpk/lib'), {
      recursive: true,
    })) {
      const file = `sshpk/lib/${name}`;
      if (name.endsWith('.js'))
        real.write({ [file]: real.read(file).replaceAll("'assert-plus'", "'assert-prime'") });
    }
    real.write({
      'tasks.js': `const sshpk = require('./sshpk');
        for (const type of ['ecdsa', 'ed25519']) {
          const key = sshpk.parsePrivateKey(sshpk.generatePrivateKey(type).toString('pkcs8'));
          const subject = sshpk.identityForHost('a.example');
          const certificate = sshpk.parseCertificate(sshpk.createSelfSignedCertificate(subject, key).toString('pem'), 'pem');
          console.log(certificate.isSignedByKey(sshpk.parseKey(key.toPublic().toString('ssh'))));
        }
        try { new sshpk.Key({ type: 'rsa', parts: [] }).hash('md5', 'rfc4253'); } catch ({ name }) { console.log(name); }
        try { require('./sshpk/lib/utils').assertCompatible({}, sshpk.Key, [1, 0]); } catch ({ message, stack }) { console.log(message); console.error(stack); }`,
    });
    const [plain, hooked] = [[], HOOK].map((flags) =>
      attempt(process.execPath, [...flags, 'tasks.js'], { cwd: real.folder }),
    );
    expect(plain.stdout)
      .to.match(/^true\ntrue\n/)
      .and.equal(hooked.stdout);
    expect(hooked.stderr).to.include('assert.ok(proto && ++depth <= MAX_CLASS_DEPTH)');
  });
});
