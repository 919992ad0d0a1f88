// Runs a command from the docs as a reader would, with one version of a package manager on the PATH.
const { chmodSync } = require('node:fs');
const { delimiter, dirname } = require('node:path');
const { FOR_DOWNLOADS, attempt, runNpm } = require('../support/child');
const { Project } = require('../support/project');
const { installed, node } = require('./tools');

const shippedNpm = (version) => installed(`node${version}`, 'bin', 'npm');

/** Each has the name of its command, the version of Node to run it on, and its program. */
const PACKAGE_MANAGERS = {
  'npm 10': { command: 'npm', nodeVersion: 22, find: () => shippedNpm(22) },
  'npm 11': { command: 'npm', nodeVersion: 24, find: () => shippedNpm(24) },
  'npm 12': { command: 'npm', nodeVersion: 26, find: () => installed('npm12/bin/npm-cli.js') },
  'pnpm 10': { command: 'pnpm', nodeVersion: 20, find: () => installed('pnpm/bin/pnpm.cjs') },
  'pnpm 12': {
    command: 'pnpm',
    nodeVersion: 26,
    find: () => installed('@pnpm/exe.linux-x64/pnpm'),
  },
  'Yarn 4': {
    command: 'yarn',
    nodeVersion: 20,
    find: () => installed('@yarnpkg/cli-dist/bin/yarn.js'),
  },
};

const listVersionsOf = (command) =>
  Object.keys(PACKAGE_MANAGERS).filter((name) => PACKAGE_MANAGERS[name].command === command);

function createEnvironment(name) {
  const { command, nodeVersion, find } = PACKAGE_MANAGERS[name];
  const interpreter = find().endsWith('js') ? 'node' : '';
  const home = new Project().write({
    [`bin/${command}`]: `#!/bin/sh\nexec ${interpreter} '${find()}' "$@"\n`,
  });
  chmodSync(home.path('bin', command), 0o755);
  return {
    ...FOR_DOWNLOADS,
    PATH: [home.path('bin'), dirname(node(nodeVersion)), process.env.PATH].join(delimiter),
    npm_config_prefer_offline: 'true',
    // pnpm keeps its store here, so that no earlier run can supply a package that is already built.
    PNPM_HOME: home.path('pnpm'),
    YARN_NPM_REGISTRY_SERVER: runNpm(['config', 'get', 'registry']),
    YARN_ENABLE_TELEMETRY: 'false',
  };
}

const environments = {};

/** Runs a shell command that may fail, and returns its status and all that it printed. */
function attemptWith(name, project, line) {
  const env = (environments[name] ??= createEnvironment(name));
  const { status, stdout, stderr } = attempt(line, [], { shell: true, cwd: project.folder, env });
  return { status, stdout, output: stdout + stderr };
}

/** Runs a shell command that must succeed, and returns its standard output. */
function runWith(name, project, line) {
  const { status, stdout, output } = attemptWith(name, project, line);
  if (status !== 0) throw new Error(`${line} failed with ${name}:\n${output}`);
  return stdout.trim();
}

module.exports = { PACKAGE_MANAGERS, attemptWith, listVersionsOf, runWith };
