// The tools beside old peers, under Plug'n'Play and under Node's permission model.
const { expect } = require('chai');
const { devDependencies } = require('../../package.json');
const { FOR_DOWNLOADS, attempt, run } = require('../support/child');
const { readPage } = require('../support/markdown');
const { createProject, Project, TOOL_PEERS, tarball } = require('../support/project');
const { installed, node } = require('./tools');

const HOOK = ['--import', 'assert-prime/explain/register'];
const FAILING = "const assert = require('node:assert'); const n = 1; assert(n > 2);";
const EXPLAINED = /assert\(n > 2\)\n +n +1\n/;

const dependenciesWith = (others) => ({
  'assert-prime': `file:${tarball()}`,
  ...Object.fromEntries(TOOL_PEERS.map((name) => [name, devDependencies[name]])),
  ...others,
});

describe('installed beside old versions of its peers', () => {
  const readError = (project, call) =>
    attempt(process.execPath, ['-e', `require('assert-prime/strip').${call}`], {
      cwd: project.folder,
    }).stderr;

  it('asserts with magic-string 0.30, which the tools refuse', () => {
    const project = new Project().install({
      dependencies: dependenciesWith({ 'magic-string': '0.30' }),
    });
    expect(project.node(['-p', "require('assert-prime').is.port(80)"])).to.equal('true');
    expect(readError(project, 'vite()')).to.match(
      /needs magic-string 1\.0\.0 or later \(0\.30\.\d+ is installed\)\. Run: npm install --save-dev magic-string@latest/,
    );
  });

  it('refuses unplugin 3.0.0 for webpack, but not for Vite', () => {
    const project = new Project().install({
      dependencies: dependenciesWith({ unplugin: '3.0.0' }),
    });
    expect(readError(project, 'webpack()')).to.include('needs unplugin 3.5.0 or later');
    expect(readError(project, 'vite()')).to.equal('');
  });
});

describe("installed by Yarn Plug'n'Play", () => {
  let project;
  const yarn = (version, ...args) =>
    attempt(node(version), [installed('@yarnpkg', 'cli-dist', 'bin', 'yarn.js'), ...args], {
      cwd: project.folder,
      env: FOR_DOWNLOADS,
    });

  before(() => {
    const { version: jest } = require(installed('jest', 'package.json'));
    project = new Project().write({
      'package.json': {
        dependencies: dependenciesWith({ jest }),
        jest: { transform: { '\\.js$': 'assert-prime/explain/jest' } },
      },
      '.yarnrc.yml': {
        npmRegistryServer: run('npm', ['config', 'get', 'registry']),
        enableTelemetry: false,
        enableImmutableInstalls: false,
      },
      'yarn.lock': '',
      'a.cjs': FAILING,
      'a.test.js': `it('a', () => { ${FAILING} });`,
      'b.test.js': `it('b', () => { ${FAILING} });`,
    });
    const { status, stdout } = yarn(24, 'install');
    expect(status, stdout).to.equal(0);
  });

  it('names the cause when the parser cannot load, on Node 20', () => {
    expect(yarn(20, 'node', ...HOOK, 'a.cjs').stderr).to.include(
      "assert-prime cannot load oxc-parser: under Yarn Plug'n'Play",
    );
  });

  for (const version of [22, 24, 26]) {
    it(`explains with the hook, on Node ${version}`, () => {
      expect(yarn(version, 'node', ...HOOK, 'a.cjs').stderr).to.match(EXPLAINED);
    });
  }

  it("finds Jest's own babel-jest, in Jest's workers too", () => {
    for (const flag of ['--runInBand', '--maxWorkers=2']) {
      expect(yarn(24, 'jest', '--no-cache', flag).stderr).to.match(EXPLAINED);
    }
  });
});

describe('the hook under the permission model', () => {
  let project;
  before(() => (project = createProject(...TOOL_PEERS).write({ 'a.cjs': FAILING })));

  for (const [versions, needed] of [
    [
      ['20', '22.21.1', '24.10.0'],
      ['--allow-addons', '--allow-worker'],
    ],
    [['22', '24', '26'], ['--allow-addons']],
  ]) {
    for (const version of versions) {
      it(`names each flag that it lacks, and explains with ${needed.join(' ')}, on Node ${version}`, () => {
        const permission = version === '20' ? '--experimental-permission' : '--permission';
        const errorWith = (flags) =>
          attempt(node(version), [permission, '--allow-fs-read=*', ...flags, ...HOOK, 'a.cjs'], {
            cwd: project.folder,
          }).stderr;
        for (const flag of needed) {
          expect(readPage('docs/set-up.md')).to.include(`\`${flag}\``);
          const others = needed.filter((each) => each !== flag);
          expect(errorWith(others)).to.include(`run Node with ${flag}`);
        }
        expect(errorWith(needed)).to.match(EXPLAINED);
      });
    }
  }
});
