// Follows the install steps of the README, docs/install.md and docs/migrating.md with each package
// manager. The clone and the git URL hold the last commit, without changes that are not committed.
const { basename } = require('node:path');
const { expect } = require('chai');
const { run } = require('../support/child');
const { listCodeBlocks } = require('../support/markdown');
const { Project, ROOT, tarball } = require('../support/project');
const { PACKAGE_MANAGERS, attemptWith, listVersionsOf, runWith } = require('./package-managers');

const EVERY_MANAGER = Object.keys(PACKAGE_MANAGERS);

const createEmptyProject = () => new Project().write({ 'package.json': { private: true } });

/** Under Yarn's Plug'n'Play, only `yarn node` can find a package. */
const runNode = (name, project, line) =>
  runWith(name, project, name.startsWith('Yarn') ? `yarn ${line}` : line);

describe('each package manager', () => {
  for (const [name, { command }] of Object.entries(PACKAGE_MANAGERS)) {
    it(`is really ${name}`, () => {
      const version = runWith(name, createEmptyProject(), `${command} --version`);
      expect(version.split('.')[0]).to.equal(name.split(' ')[1]);
    });
  }
});

describe('the install steps', () => {
  const listCommands = (page, heading) =>
    listCodeBlocks(page, heading).map(({ code }) => code.trim().split('\n'));
  const [inClone, [fromReadme]] = listCommands('README.md', 'Install, run and test');
  const [fromTarball, fromGit] = listCommands('docs/install.md');
  const findStep = (lines, name) =>
    lines.find((line) => line.startsWith(`${PACKAGE_MANAGERS[name].command} `));

  let clone;
  before(() => {
    clone = new Project();
    run('git', ['clone', '--quiet', ROOT, clone.folder]);
  });

  it("include the README's command, which is then run with the others", () => {
    expect(findStep(fromTarball, 'npm 12')).to.equal(fromReadme);
  });

  function expectWorkingLibrary(name, project) {
    const line = `node -p "require('assert-prime').kindOf(new Map())"`;
    expect(runNode(name, project, line)).to.equal('map');
  }

  describe('from the tarball that npm 12 packs in a fresh clone', () => {
    let packed;
    before(() => {
      // .ci/run runs `npm test` in a fresh clone, with the npm that each version of Node ships.
      for (const line of inClone.filter((step) => !step.startsWith('npm test'))) {
        runWith('npm 12', clone, line);
      }
      packed = clone.path(basename(tarball()));
    });

    for (const name of EVERY_MANAGER) {
      it(`install the package, and no other, with ${name}`, () => {
        const project = createEmptyProject();
        runWith(name, project, findStep(fromTarball, name).replace(/\/path\/to\/\S+/, packed));
        expectWorkingLibrary(name, project);
        const line = `node -p "require.resolve('oxc-parser', { paths: [require.resolve('assert-prime')] })"`;
        expect(() => runNode(name, project, line)).to.throw(
          /Cannot find module 'oxc-parser'|tried to access oxc-parser/,
        );
      });
    }
  });

  describe('from a git URL', () => {
    const fillIn = (line) => line.replaceAll('/path/to/assert-prime', clone.folder);

    function expectRefusal(name, line, reason, project = createEmptyProject()) {
      const { status, output } = attemptWith(name, project, fillIn(line));
      expect(output).to.include(reason);
      expect(status).to.not.equal(0);
    }

    for (const name of [...listVersionsOf('npm'), 'pnpm 12']) {
      it(`build and install the package with ${name}`, () => {
        const project = createEmptyProject();
        runWith(name, project, fillIn(findStep(fromGit, name)));
        expectWorkingLibrary(name, project);
        expect(project.read('node_modules/assert-prime/dist/index.d.ts')).to.include('export');
        if (name === 'npm 12') {
          // The page says that later installs need the setting too.
          expectRefusal(name, 'npm ci', 'EALLOWGIT', project);
          runWith(name, project.write({ '.npmrc': 'allow-git=root\n' }), 'npm ci --dry-run');
        }
      });
    }

    for (const [name, reason] of [
      ['npm 12', 'EALLOWGIT'],
      ['pnpm 12', 'ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED'],
    ]) {
      it(`need their flag with ${name}`, () => {
        expectRefusal(name, findStep(fromGit, name).replace(/ --allow-\S+/, ''), reason);
      });
    }

    it('are refused by pnpm 10 and by Yarn, as the page says', () => {
      expectRefusal('pnpm 10', findStep(fromGit, 'pnpm 10'), 'GIT_DEP_PREPARE_NOT_ALLOWED');
      expectRefusal(
        'Yarn 4',
        'yarn add assert-prime@git+file:///path/to/assert-prime',
        'Invalid URL',
      );
    });
  });
});

describe('the steps that replace assert-plus in a dependency', () => {
  const [forNpm, forPnpm, forYarn, confirmation] = listCodeBlocks(
    'docs/migrating.md',
    'Replacing assert-plus in your dependencies',
  ).map(({ language, code }) => (language === 'json' ? JSON.parse(code) : code));

  /** Adds a recipe to a project that is already installed. Returns the package that verror gets. */
  function installWith(name, { fields = {}, files = {}, settings = {} }) {
    const install = `${PACKAGE_MANAGERS[name].command} install`;
    const dependencies = { verror: require('verror/package.json').version };
    const project = new Project().write({ 'package.json': { dependencies }, ...settings });
    runWith(name, project, install);
    project.copy(tarball(), 'assert-prime.tgz').write({
      'package.json': { ...fields, dependencies: { ...dependencies, ...fields.dependencies } },
      ...files,
    });
    runWith(name, project, install);
    return runNode(name, project, confirmation);
  }

  for (const name of listVersionsOf('npm')) {
    it(`work with ${name}`, () => {
      expect(installWith(name, { fields: forNpm })).to.equal('assert-prime');
    });
  }

  for (const name of listVersionsOf('pnpm')) {
    it(`work with ${name}`, () => {
      const files = { 'pnpm-workspace.yaml': forPnpm };
      expect(installWith(name, { files })).to.equal('assert-prime');
    });

    it(`do nothing if ${name} is given npm's setting`, () => {
      expect(installWith(name, { fields: forNpm })).to.equal('assert-plus');
    });
  }

  for (const nodeLinker of ['pnp', 'node-modules']) {
    it(`work with Yarn 4 and its ${nodeLinker} linker`, () => {
      const settings = { '.yarnrc.yml': { nodeLinker } };
      expect(installWith('Yarn 4', { fields: forYarn, settings })).to.equal('assert-prime');
    });
  }
});
