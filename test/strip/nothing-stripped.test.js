// When a mistake in the options leaves the assertions in place, strip says so.
const { join } = require('node:path');
const { esbuild: stripPlugin, strip } = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { attemptWithCoverage } = require('../support/child');
const { Project, ROOT } = require('../support/project');

const WARNING = '"./src/asert.js" is listed in modules, but there is no such file';
const ASSERTING = "import assert from './assert.js'; assert(1);";

const runCommand = (project, ...args) =>
  attemptWithCoverage([join(ROOT, 'dist', 'command.js'), 'strip', ...args], {
    cwd: project.folder,
  });

describe('a listed path that leads to no file', () => {
  const project = new Project().write({
    'src/assert.js': 'export default () => {};',
    'src/a.js': `${ASSERTING} import './b.js';`,
    'src/b.js': ASSERTING,
    'node_modules/check.js/package.json': {},
  });
  const modules = ['./src/asert.js'];

  function expectOneWarning(messages) {
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include(WARNING);
  }

  it('gives a warning in strip()', () => {
    const { warnings } = strip(ASSERTING, { filename: 'a.js', modules });
    expectOneWarning(warnings.map(({ message }) => message));
  });

  it('gives none in strip() if an import that is spelled like it leads to a file', () => {
    const options = { filename: project.path('src/a.js'), modules: ['./assert.js'] };
    expect(strip(ASSERTING, options).warnings).to.eql([]);
  });

  it('gives one warning in a build, and none for a file, an alias or a package', async () => {
    const { warnings } = await esbuild.build({
      absWorkingDir: project.folder,
      entryPoints: ['src/a.js'],
      bundle: true,
      write: false,
      logLevel: 'silent',
      plugins: [stripPlugin({ modules: [...modules, 'src/b.js', '@/a.js', '#a.js', 'check.js'] })],
    });
    expectOneWarning(warnings.map(({ text }) => text));
  });

  it('gives one warning for all the files of a loader', async () => {
    const messages = [];
    for (const file of ['src/a.js', 'src/b.js']) {
      await new Promise((resolve) => {
        const context = {
          resourcePath: project.path(file),
          rootContext: project.folder,
          getOptions: () => ({ modules }),
          emitWarning: ({ message }) => messages.push(message),
          async: () => resolve,
        };
        require('assert-prime/strip/loader').call(context, ASSERTING);
      });
    }
    expectOneWarning(messages);
  });

  for (const entry of ['./gone.js', '@/gone']) {
    it(`gives one warning in a build whose files import it: ${entry}`, async () => {
      const code = `import assert from '${entry}'; assert(1);`;
      const { warnings } = await esbuild.build({
        absWorkingDir: project.write({ 'gone/a.js': code, 'gone/b.js': code }).folder,
        entryPoints: ['gone/a.js', 'gone/b.js'],
        outdir: 'out',
        write: false,
        logLevel: 'silent',
        plugins: [stripPlugin({ modules: [entry] })],
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0].text).to.include(`"${entry}" is listed`);
    });
  }

  it('gives one warning in the command', () => {
    const { stderr, status } = runCommand(project, '--modules', modules[0], 'src');
    expectOneWarning(stderr.trim().split('\n'));
    expect(status).to.equal(0);
  });
});

describe('a file that exports the result of extend, and is not listed', () => {
  const EXTENDING = "import base from 'assert-prime'; const own = base.extend({ id: 'uint' });";
  const createFiles = () =>
    new Project().write({
      'assert.js': `${EXTENDING} export default own;`,
      'local.js': `${EXTENDING} own.id(1); export const { is, always } = own;`,
      'a.js': `${ASSERTING} import './b.js'; import './local.js';`,
      'b.js': ASSERTING,
    });
  const HINT = /assert\.js:1: .*`extend`.* stay\..*`modules`/;

  it('is named once by the command', () => {
    const lines = runCommand(createFiles(), '.').stderr.trim().split('\n');
    expect(lines).to.have.length(1);
    expect(lines[0]).to.match(HINT);
  });

  it('is named once by a plugin, unless it has the modules option', async () => {
    const build = (options) =>
      esbuild.build({
        absWorkingDir: createFiles().folder,
        entryPoints: ['a.js'],
        bundle: true,
        external: ['assert-prime'],
        write: false,
        logLevel: 'silent',
        plugins: [stripPlugin(options)],
      });
    const { warnings } = await build();
    expect(warnings).to.have.length(1);
    expect(warnings[0].text).to.match(HINT);
    expect((await build({ modules: [] })).warnings).to.eql([]);
  });
});

describe('the command, if it changes no file', () => {
  it('suggests the assertion libraries that the files use and that are not listed', () => {
    const project = new Project().write({
      'a.js': "require('assert/strict').ok(a);",
      'b.js': "module.exports = require('assert-plus');",
    });
    expect(runCommand(project, '--modules', 'assert-plus', '.').stdout).to.equal(
      'Changed 0 of 2 files.\nTo remove the assertions of node:assert, add --modules node:assert\n',
    );
  });
});
