// Makes `require('assert-prime')` and the other entry points load the source, for `npm run test:file`.
// It must be loaded under tsx, which compiles the source.
const childProcess = require('node:child_process');
const Module = require('node:module');
const { join, relative, resolve } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const sourceFile = (name) => join(ROOT, 'src', `${name}.ts`);

/** The files in dist/ whose source file has another name. */
const SOURCE_NAMES = { index: 'node-require', core: 'node-require', 'portable-host': 'browser' };

/** The name of the file in dist/ that a request is for, if it is for one. */
function findBuiltName(request, parent) {
  const [name, ...subpath] = request.split('/');
  if (name === 'assert-prime' && !request.endsWith('.json')) return subpath.join('-') || 'index';
  const path = relative(ROOT, resolve(parent?.path ?? '.', request));
  return /^dist[\\/]([\w-]+)\.js$/.exec(path)?.[1];
}

const { _load: load, _resolveFilename: resolveFilename } = Module;

Module._resolveFilename = (request, parent, ...rest) => {
  const name = findBuiltName(request, parent);
  const source = name && sourceFile(`entries/${SOURCE_NAMES[name] ?? name}`);
  return resolveFilename(source ?? request, parent, ...rest);
};

const instances = {};

Module._load = (request, parent, ...rest) => {
  const name = findBuiltName(request, parent);
  if (name === 'strict') return require('assert-prime').strict;
  const loaded = load(request, parent, ...rest);
  if (name === 'index') return (instances.main ??= loaded.createMain());
  if (name === 'core') return (instances.core ??= loaded.createCore());
  return name?.endsWith('-loader') ? loaded.default : loaded;
};

// A child process runs the built package, which must not be older than the source.
const { spawnSync } = childProcess;
let isBuilt = false;
childProcess.spawnSync = (...args) => {
  if (!isBuilt) {
    console.log('This test starts a process that needs dist/, so the package is built first.');
    childProcess.execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' });
    isBuilt = true;
  }
  return spawnSync(...args);
};
