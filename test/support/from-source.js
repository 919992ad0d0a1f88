// Makes `require('assert-prime')` and the other entry points load the source, for `npm run test:file`.
// It must be loaded under tsx, which compiles the source.
const childProcess = require('node:child_process');
const Module = require('node:module');
const { join, relative, resolve } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const sourceFile = (name) => join(ROOT, 'src', `${name}.ts`);

/** The entries whose source file has another name, or which give only their default export. */
const DEFAULT_EXPORT_ENTRIES = {
  index: 'node-import',
  core: 'core-import',
  'strip-loader': 'strip-loader',
  'explain-loader': 'explain-loader',
};
const defaultExportFiles = Object.values(DEFAULT_EXPORT_ENTRIES).map((name) =>
  sourceFile(`entries/${name}`),
);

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
  const source = name && sourceFile(`entries/${DEFAULT_EXPORT_ENTRIES[name] ?? name}`);
  return resolveFilename(source ?? request, parent, ...rest);
};

Module._load = (request, parent, ...rest) => {
  const name = findBuiltName(request, parent);
  if (name === 'strict') return require('assert-prime').strict;
  if (name === 'portable-host') return load(sourceFile('entries/browser'), parent, ...rest);
  const loaded = load(request, parent, ...rest);
  const givesDefault = name ? name in DEFAULT_EXPORT_ENTRIES : defaultExportFiles.includes(request);
  return givesDefault ? loaded.default : loaded;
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
