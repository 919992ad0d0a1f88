// The strip command, run as a child process on real files.
const fs = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const ts = require('typescript');
const { IS_WINDOWS, attempt, attemptWithCoverage } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');

const IMPORT = "import assert from 'assert-prime';\n";

const itOnUnix = IS_WINDOWS ? it.skip : it;

describe('assert-prime strip', () => {
  const SOURCE = `${IMPORT}import plus from 'assert-plus';\nlet n = 0;\nassert(\n  n++,\n); plus.bool(n);\nconsole.log(n);\n`;
  const compiled = (options) =>
    ts.transpileModule(SOURCE, {
      fileName: 'a.ts',
      compilerOptions: { module: 'commonjs', ...options },
    });
  const command = (project, ...args) =>
    attemptWithCoverage([`${ROOT}/dist/command.js`, ...args], { cwd: project.folder });

  it('rewrites in place, keeps maps right and says what it removed', () => {
    const { outputText, sourceMapText } = compiled({ sourceMap: true });
    const project = createProject(...TOOL_PEERS).write({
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
      .to.match(/removed dist[\\/]deep[\\/]a\.js:\d+: .*\(n\+\+\)/)
      .and.include('Changed 2 of 2 files.');
    expect(stderr).to.match(/warning dist[\\/]inline\.js:\d+: .*n\+\+/);
    expect([project.node(['dist/deep/a.js']), project.read('dist/a.ts')]).to.eql(['0', SOURCE]);

    const inline = project.read('dist/inline.js');
    for (const [code, map] of [
      [project.read('dist/deep/a.js'), project.read('dist/deep/a.js.map')],
      [inline, atob(inline.split('base64,')[1])],
    ]) {
      expect(findOriginalPosition('console.log', code, map)).to.include({
        source: 'a.ts',
        line: 7,
      });
    }
  });

  it('updates a map wherever it is kept, and warns of one that it cannot update', () => {
    const { outputText, sourceMapText } = compiled({ sourceMap: true });
    const [code, map] = [outputText.replace(/\/\/# .*$/, ''), JSON.parse(sourceMapText)];
    const indexMap = { version: 3, sections: [{ offset: { line: 0, column: 0 }, map }] };
    const comment = (url) => `//# sourceMappingURL=${url}`;
    const project = createProject(...TOOL_PEERS).write({
      'dist/id.js': `${code}${comment('maps/id.map')}\r\n//# debugId=12\r\n`,
      'dist/maps/id.map': { ...map, debugId: '12' },
      'dist/hidden.js': code,
      'dist/hidden.js.map': map,
      'dist/block.js': `${code.trim()}/*# sourceMappingURL=maps/block.map */`,
      'dist/maps/block.map': indexMap,
      'dist/empty.js': code,
      'dist/empty.js.map': '',
      'dist/uploaded.js': `${code}//# debugId=34`,
      'dist/missing.js': code + comment('missing.map'),
      'dist/string.js': `${code}x = '; ${comment('maps/id.map')}';`,
      'dist/template.js': `${code}x = \`\n${comment('maps/id.map')}\n// \`;`,
    });
    const { stderr } = command(project, 'strip', 'dist');
    const maps = { id: 'maps/id.map', hidden: 'hidden.js.map', block: 'maps/block.map' };
    for (const [name, path] of Object.entries(maps)) {
      const [stripped, updated] = [project.read(`dist/${name}.js`), project.read(`dist/${path}`)];
      expect(JSON.parse(updated).mappings).to.be.a('string').and.not.equal(map.mappings);
      expect(findOriginalPosition('console.log', stripped, updated)).to.include({
        line: 7,
        column: 0,
      });
    }
    expect(JSON.parse(project.read('dist/maps/id.map'))).to.include({
      debugId: '12',
      file: 'a.js',
    });
    expect(stderr.match(/\w+(?=\.js: its source map)/g)).to.eql(['empty', 'missing', 'uploaded']);
  });

  it('writes nothing if a file does not parse', () => {
    const project = createProject(...TOOL_PEERS).write({
      'dist/a.js': SOURCE,
      'dist/b.js': '\nlet = = 1;',
    });
    const { status, stderr } = command(project, 'strip', 'dist');
    expect([status, project.read('dist/a.js'), fs.readdirSync(project.path('dist'))]).to.eql([
      1,
      SOURCE,
      ['a.js', 'b.js'],
    ]);
    expect(stderr).to.match(/^assert-prime: dist[\\/]b\.js:2:7: /);
  });

  it('fails, and names the file, if a rewrite does not pass its self-check', () => {
    const damaged = `${SOURCE}damageThisFile();`;
    const project = createProject().write({ 'dist/a.js': SOURCE, 'dist/b.js': damaged });
    const fault = ['--require', `${ROOT}/test/support/faulty-rewrite.js`];
    const args = [...fault, `${ROOT}/dist/command.js`, 'strip', 'dist'];
    const { status, stderr } = attemptWithCoverage(args, { cwd: project.folder });
    expect(stderr)
      .to.match(/warning dist[\\/]b\.js:\d+: strip left this file as it was/)
      .and.include(`Assertions remain in ${join('dist', 'b.js')}.`);
    expect([status, project.read('dist/b.js')]).to.eql([1, damaged]);
    expect(project.read('dist/a.js')).not.to.include('n++');
  });

  itOnUnix('leaves every file whole if a write fails part way', () => {
    const long = SOURCE + '// more\n'.repeat(2000);
    const project = createProject(...TOOL_PEERS).write({ 'dist/a.js': SOURCE, 'dist/b.js': long });
    const line = `trap '' XFSZ; ulimit -f 4; exec "$0" node_modules/assert-prime/dist/command.js strip dist`;
    const { status, stderr } = attempt('bash', ['-c', line, process.execPath], {
      cwd: project.folder,
    });
    expect(stderr).to.match(/Cannot write dist\/b\.js: EFBIG.* No file was changed\./);
    const texts = fs.readdirSync(project.path('dist')).map((name) => project.read(`dist/${name}`));
    expect([status, texts]).to.eql([1, [SOURCE, long]]);
  });

  for (const [locked, state, isFirstChanged] of [
    ['a.js', 'No file was changed.', false],
    ['b.js', `Only these were changed: ${join('dist', 'a.js')}`, true],
  ]) {
    it(`says what was changed, and leaves no other file, if ${locked} cannot be replaced`, () => {
      const project = createProject().write({
        'dist/a.js': SOURCE,
        'dist/b.js': SOURCE,
        'lock.js': `const fs = require('node:fs'), { renameSync } = fs;
          fs.renameSync = (from, to) => {
            if (to.endsWith('${locked}')) throw new Error('EBUSY');
            renameSync(from, to);
          };`,
      });
      const args = ['--require', './lock.js', `${ROOT}/dist/command.js`, 'strip', 'dist'];
      const { status, stderr } = attemptWithCoverage(args, { cwd: project.folder });
      expect(stderr).to.include(`Cannot write ${join('dist', locked)}: EBUSY. ${state}`);
      expect([status, fs.readdirSync(project.path('dist'))]).to.eql([1, ['a.js', 'b.js']]);
      expect(project.read('dist/a.js') !== SOURCE).to.equal(isFirstChanged);
    });
  }

  it('changes no other byte or name of a file, and says what it skipped', () => {
    const project = createProject(...TOOL_PEERS).write({
      'store.js': SOURCE,
      'dist/a.ts': SOURCE,
    });
    const latin = (call) => Buffer.from(`// caf\xe9\r\n${call}\r\n`, 'latin1');
    fs.writeFileSync(project.path('dist/latin.js'), latin("require('assert-prime')(a);"));
    fs.linkSync(project.path('store.js'), project.path('dist/hard.js'));

    const { stderr } = command(project, 'strip', 'dist');
    expect(fs.readFileSync(project.path('dist/latin.js'))).to.eql(latin(';'));
    expect(project.read('store.js')).to.equal(SOURCE);
    expect(project.read('dist/hard.js')).not.to.include('n++');
    expect(stderr).to.include(`skipped ${join('dist', 'a.ts')}: it names a listed module`);
  });

  itOnUnix("keeps a file's mode, and does not follow a symbolic link", () => {
    const project = createProject().write({ 'store.js': SOURCE, 'dist/a.js': SOURCE });
    fs.chmodSync(project.path('dist/a.js'), 0o751);
    fs.symlinkSync('../store.js', project.path('dist/soft.js'));

    const { stderr } = command(project, 'strip', 'dist');
    expect(project.read('dist/a.js')).not.to.include('n++');
    expect(fs.statSync(project.path('dist/a.js')).mode & 0o777).to.equal(0o751);
    expect(project.read('store.js')).to.equal(SOURCE);
    expect(stderr).to.include('skipped dist/soft.js: it is a symbolic link');
  });

  it('is installed as a command, with help, and names a bad argument', () => {
    const project = createProject(...TOOL_PEERS);
    const line = `${join('node_modules', '.bin', 'assert-prime')} --help`;
    expect(attempt(line, [], { shell: true, cwd: project.folder }).stdout).to.include('--modules');
    expect(command(project, 'strip', 'missing').stderr).to.match(/ENOENT.*missing'/);
    expect(command(project, 'strip', '--bad', '.').stderr).to.include("'--bad'");
    expect(command(project).status).to.equal(1);
  });
});
