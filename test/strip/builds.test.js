// Stripping after a compiler, its warnings, and the command.
const { readdirSync } = require('node:fs');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const ts = require('typescript');
const { attempt } = require('../support/child');
const { createProject, STRIP_PEERS } = require('../support/project');
const { originOf } = require('../support/source-map');

const IMPORT = "import assert from 'assert-prime';\n";

describe('strip', () => {
  it("sees through tsc's helpers for default and namespace imports", () => {
    const source = `${IMPORT}import * as all from 'assert-prime/strict'; assert(cost()); assert.bit(cost()); all.ok(cost());`;
    for (const importHelpers of [false, true]) {
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { module: 'commonjs', importHelpers },
      });
      expect(strip(outputText, { filename: 'a.js' }).code).not.to.match(/cost|assert-prime/);
    }
  });

  it("takes node:assert for all of that module's names", () => {
    const code = ['assert', 'assert/strict', 'node:assert/strict']
      .map((name) => `require('${name}')(cost());`)
      .join('');
    expect(strip(code, { filename: 'a.js', modules: ['node:assert'] }).code).to.equal(';;;');
  });

  it("strips a component's scripts, and leaves its markup and its imports", () => {
    const component = (call) =>
      `<!-- <script>(</script> -->\n<script lang="ts" generic="T extends A<B>">${IMPORT}${call}</script>\n<p>{assert(1)}</p>`;
    expect(strip(component('assert(cost() as 1);'), { filename: 'a.svelte' }).code).to.equal(
      component(';'),
    );
  });

  it('warns of each effect that goes, with its file and line', () => {
    const lines = [
      'assert.ok(++depth <= MAX);',
      'assert(await save(), (a = 1));',
      'assert.equal(delete a.b, yield);',
      'assert.throws(() => depth++); keep(depth++); await assert.rejects(f); a = assert.must(await kept());',
      'a = assert.must(b, depth--);',
    ];
    const { warnings } = strip(`${IMPORT}async function* f() {\n${lines.join('\n')}\n}`, {
      filename: 'a.js',
    });
    expect(warnings.map(({ line }) => line)).to.eql([3, 4, 4, 5, 5, 7]);
    expect(warnings[0]).to.eql({
      file: 'a.js',
      line: 3,
      column: 10,
      message:
        'a.js:3: a removed assertion increments or decrements, which no longer happens: ++depth',
    });
  });
});

describe('assert-prime strip', () => {
  const SOURCE = `${IMPORT}import plus from 'assert-plus';\nlet n = 0;\nassert(\n  n++,\n); plus.bool(n);\nconsole.log(n);\n`;
  const compiled = (options) =>
    ts.transpileModule(SOURCE, {
      fileName: 'a.ts',
      compilerOptions: { module: 'commonjs', ...options },
    });
  const command = (project, ...args) =>
    attempt(
      process.execPath,
      [project.path('node_modules/assert-prime/dist/command.js'), ...args],
      { cwd: project.folder },
    );

  it('rewrites in place, keeps maps right and says what it removed', () => {
    const { outputText, sourceMapText } = compiled({ sourceMap: true });
    const project = createProject(...STRIP_PEERS).write({
      'dist/deep/a.js': outputText,
      'dist/deep/a.js.map': sourceMapText,
      'dist/inline.js': compiled({ inlineSourceMap: true }).outputText,
      'dist/a.ts': SOURCE,
    });
    const { status, stdout, stderr } = command(
      project,
      'strip',
      '--modules',
      'assert-plus',
      'dist',
    );
    expect(status, stderr).to.equal(0);
    expect(stdout)
      .to.match(/removed dist\/deep\/a\.js:\d+: .*\(n\+\+\)/)
      .and.include('Changed 2 of 2 files.');
    expect(stderr).to.match(/warning dist\/inline\.js:\d+: .*n\+\+/);
    expect([project.node(['dist/deep/a.js']), project.read('dist/a.ts')]).to.eql(['0', SOURCE]);

    const inline = project.read('dist/inline.js');
    for (const [code, map] of [
      [project.read('dist/deep/a.js'), project.read('dist/deep/a.js.map')],
      [inline, atob(inline.split('base64,')[1])],
    ]) {
      expect(originOf('console.log', code, map)).to.include({ source: 'a.ts', line: 7 });
    }
  });

  it('writes nothing if a file does not parse', () => {
    const project = createProject(...STRIP_PEERS).write({
      'dist/a.js': SOURCE,
      'dist/b.js': '\nlet = = 1;',
    });
    const { status, stderr } = command(project, 'strip', 'dist');
    expect([status, project.read('dist/a.js'), readdirSync(project.path('dist'))]).to.eql([
      1,
      SOURCE,
      ['a.js', 'b.js'],
    ]);
    expect(stderr).to.match(/^assert-prime: dist\/b\.js:2:7: /);
  });

  it('is installed as a command, with help, and names a bad argument', () => {
    const project = createProject(...STRIP_PEERS);
    expect(attempt(project.path('node_modules/.bin/assert-prime'), ['--help']).stdout).to.include(
      '--modules',
    );
    expect(command(project, 'strip', 'missing').stderr).to.include("'missing'");
    expect(command(project, 'strip', '--bad', '.').stderr).to.include("'--bad'");
    expect(command(project).status).to.equal(1);
  });
});
