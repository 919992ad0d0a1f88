// Builds dist/. docs/developing.md explains each kind of file in it.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { NODE_MEMBERS } from '../src/library/registry/names';
import { bundle, fromText } from './bundle';
import { buildChunks, type ChunkRoots } from './chunks';
import { buildDeclarations } from './entry-declarations';
import { write } from './output';
import { buildPortable } from './portable';
import { nodeImport, nodeRequire, portableImport, portableRequire, type Entry } from './wrappers';

const TOOL_ENTRIES = [
  'strip',
  'explain',
  'explain-hooks',
  'explain-register',
  'explain-jest',
  'command',
];
const LOADERS = ['strip-loader', 'explain-loader'];

const entryFile = (name: string): string => `src/entries/${name}.ts`;

/**
 * The chunks that Node loads, in order. Each holds the files that its roots import, except for those
 * that an earlier chunk holds. `require('assert-prime')` loads only the first.
 */
const CHUNKS: ChunkRoots = {
  library: ['src/library/node/main.ts', 'src/library/node/core.ts'],
  reporting: ['src/library/node/lazy-reporting.ts'],
  specs: ['src/library/node/lazy-specs.ts'],
  details: ['src/library/node/lazy-details.ts', entryFile('explain-runtime')],
  // Only the tests load this one, so that coverage counts the browser's host. It is not packed.
  'portable-host': ['src/library/hosts/portable.ts'],
  tools: [...TOOL_ENTRIES, ...LOADERS].map(entryFile),
};

const requireHere = createRequire(__filename);

const listExports = (entry: string): string[] =>
  Object.keys(requireHere(resolve(`dist/${entry}.js`)) as object);

/** An entry for which `require` gives the exports of its source file. */
const withNamedExports = (source: string): BuildOptions => ({ entryPoints: [entryFile(source)] });

/** An entry for which `require` gives the default export itself. */
const withDefaultExport = (source: string): BuildOptions =>
  fromText(source, `import main from './${entryFile(source)}'; module.exports = main;`);

async function buildCommonJs(): Promise<void> {
  const entries: Record<string, BuildOptions> = {
    index: withDefaultExport('node-require'),
    core: withDefaultExport('core-require'),
  };
  for (const name of [...TOOL_ENTRIES, 'explain-runtime']) entries[name] = withNamedExports(name);
  for (const name of LOADERS) entries[name] = withDefaultExport(name);
  await buildChunks(CHUNKS, entries);
  await bundle('builtins.mjs', withNamedExports('builtins'));
  // `cast` needs only a few lines of the library, so it has its own copy of them.
  await bundle('cast.js', withNamedExports('cast'));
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
