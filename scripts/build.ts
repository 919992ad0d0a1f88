// Builds dist/. docs/developing.md explains each kind of file in it.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { NODE_MEMBERS } from '../src/library/registry/names';
import { bundleEntry, bundleTools, exportFrom, SELF_AS_DEFAULT } from './bundle';
import { buildDeclarations } from './entry-declarations';
import { write } from './output';
import { buildPortable } from './portable';
import {
  browserImport,
  jestImport,
  nodeImport,
  nodeRequire,
  portableImport,
  portableRequire,
  type Entry,
} from './wrappers';

const requireHere = createRequire(__filename);

const listExports = (entry: string): string[] =>
  Object.keys(requireHere(resolve(`dist/${entry}.js`)) as object);

async function buildCommonJs(): Promise<void> {
  await Promise.all([
    bundleEntry('library.js', 'node-require'),
    bundleEntry('builtins.mjs', 'builtins'),
    bundleEntry('cast.js', 'cast', SELF_AS_DEFAULT),
    bundleEntry('explain-runtime.js', 'explain-runtime'),
    // Only the tests load this one, so that coverage counts the browser's code. It is not packed.
    bundleEntry('portable-host.js', 'browser'),
    bundleTools(),
  ]);
  write('index.js', exportFrom('library', '.createMain()'));
  write('core.js', exportFrom('library', '.createCore()'));
  write('strict.js', nodeRequire('strict'));
  write('index-shared.js', nodeRequire('index'));
  write('core-shared.js', nodeRequire('core'));
}

/** The names come from the built module, so they cannot differ from its members. */
function listLibraryEntries(): Entry[] {
  const names = [...new Set([...listExports('index'), ...NODE_MEMBERS])];
  return [
    { entry: 'index', names },
    { entry: 'strict', names },
    { entry: 'core', names: listExports('core') },
  ];
}

/** The ES modules that Node loads. Each one re-exports a CommonJS file. */
function buildNodeModules(entries: Entry[]): void {
  for (const each of entries) write(`${each.entry}.mjs`, nodeImport(each));
  for (const name of ['cast', 'strip', 'explain', 'explain-hooks']) {
    const named = `export const { ${listExports(name).join(', ')} } = all;`;
    write(`${name}.mjs`, `import all from './${name}.js';\nexport default all;\n${named}\n`);
  }
}

async function buildForBundlers(entries: Entry[]): Promise<void> {
  const defaultExport = (source: string): string =>
    `export { default } from './entries/${source}';`;
  await buildPortable({
    ...Object.fromEntries(entries.map((each) => [`portable/${each.entry}`, portableImport(each)])),
    'index-bundled': defaultExport('node-import'),
    'core-bundled': defaultExport('core-import'),
    'portable/index-default': defaultExport('browser'),
    'portable/core-default': defaultExport('core'),
    'portable/explain-runtime': "export * from './entries/explain-runtime';",
  });
  for (const each of entries) {
    write(`portable/${each.entry}-browser.mjs`, browserImport(each));
    write(`portable/${each.entry}-jest.mjs`, jestImport(each));
  }
  write('portable/index.js', portableRequire('index', 'index-default', '.default'));
  write('portable/strict.js', portableRequire('strict', 'index-default', '.default.strict'));
  write('portable/core.js', portableRequire('core', 'core-default', '.default'));
  write('portable/explain-runtime.js', portableRequire('explain-runtime', 'explain-runtime', ''));
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await buildCommonJs();
  const entries = listLibraryEntries();
  buildNodeModules(entries);
  await buildForBundlers(entries);
  if (!process.argv.includes('--no-declarations')) buildDeclarations(entries);
}

void main();
