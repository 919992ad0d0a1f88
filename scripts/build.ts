// Builds dist/: one bundle for each entry point, and the thin files that give it each import style.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';
import { NODE_MEMBERS } from '../src/library/registry/names';
import { writeBuiltInTypes } from './built-in-types';
import { readCatalogue, writeLists } from './catalogue';
import {
  commonDeclarations,
  memberDocs,
  removeUnreached,
  moduleDeclarations,
  type Declared,
} from './declarations';
import { nodeImport, nodeRequire, portableImport, portableRequire } from './wrappers';

const requireHere = createRequire(__filename);

function write(path: string, text: string): void {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}

/** One file loads fastest. It is not minified, so stack traces read well, and only coverage needs a map. */
function bundle(outfile: string, options: BuildOptions): void {
  buildSync({
    bundle: true,
    target: 'node18',
    platform: 'node',
    packages: 'external',
    external: ['./builtins.mjs', './partial.js'],
    sourcemap: process.argv.includes('--source-maps'),
    outfile: `dist/${outfile}`,
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    ...options,
  });
}

/** Node gets CommonJS, which it can `import` too. All others get an ES module that imports nothing. */
function buildLibrary(library: string, portableSource: string): void {
  const contents = `'use strict'; import assert from './src/entries/${library}'; module.exports = assert;`;
  bundle(`${library}.js`, { stdin: { contents, resolveDir: '.', sourcefile: `${library}.cjs` } });
  write(`${library}-relay.js`, nodeRequire(`./${library}.js`, ''));
  bundle(`portable/${library}-library.mjs`, { entryPoints: [portableSource], sourcemap: false });
}

function buildWrappers(entry: string, library: string, member: string, names: string[]): void {
  const portable = `./${library}-library.mjs`;
  if (entry !== library) write(`${entry}.js`, nodeRequire(`./${library}.js`, member));
  write(`${entry}.mjs`, nodeImport(`./${library}-relay.js`, member, names));
  write(`portable/${entry}.mjs`, portableImport(portable, member, names));
  write(`portable/${entry}.js`, portableRequire(portable, member, `../${entry}.js`));
}

const membersOf = (entry: string): string[] =>
  Object.keys(requireHere(resolve(`dist/${entry}.js`)) as object);

function buildPlainEntry(entry: string): void {
  bundle(`${entry}.js`, { entryPoints: [`src/entries/${entry}.ts`] });
  const names = `{ ${membersOf(entry).join(', ')} }`;
  const reexport = `import all from './${entry}.js';\nexport default all;\n`;
  write(`${entry}.mjs`, `${reexport}export const ${names} = all;\n`);
  const declared = `./declarations/src/entries/${entry}.js`;
  write(`${entry}.d.ts`, `export * from '${declared}';\n`);
  write(
    `${entry}.d.mts`,
    `export * from '${declared}';\nexport * as default from '${declared}';\n`,
  );
}

rmSync('dist', { recursive: true, force: true });
writeLists();
buildLibrary('index', 'src/entries/portable.ts');
buildLibrary('core', 'src/entries/core.ts');
bundle('builtins.mjs', { entryPoints: ['src/library/node/builtins.ts'] });
bundle('partial.js', { entryPoints: ['src/library/node/partial.ts'] });
buildPlainEntry('cast');
buildPlainEntry('strip');
buildPlainEntry('explain');
bundle('command.js', { entryPoints: ['src/tools/command/main.ts'] });
bundle('explain-register.js', { entryPoints: ['src/entries/explain-register.ts'] });
bundle('explain-hooks.js', { entryPoints: ['src/tools/explain/hooks.ts'] });
write(
  'explain-hooks.mjs',
  "import hooks from './explain-hooks.js';\nexport const { load } = hooks;\n",
);
// It holds no state, so each format can have a copy.
for (const ending of ['js', 'mjs'])
  bundle(`explain-runtime.${ending}`, { entryPoints: ['src/entries/explain-runtime.ts'] });
for (const file of ['register.d.ts', 'runtime.d.ts', 'runtime.d.mts']) {
  const body = file.startsWith('runtime')
    ? "* from './declarations/src/entries/explain-runtime.js'"
    : '{}';
  write(`explain-${file}`, `export ${body};\n`);
}

const nodeNames = [...new Set([...membersOf('index'), ...NODE_MEMBERS])];
const entries: (Declared & { library: string; member: string })[] = [
  { entry: 'index', library: 'index', member: '', names: nodeNames },
  { entry: 'strict', library: 'index', member: '.strict', names: nodeNames },
  { entry: 'core', library: 'core', member: '', names: membersOf('core') },
];
for (const { entry, library, member, names } of entries)
  buildWrappers(entry, library, member, names);

if (!process.argv.includes('--no-declarations')) {
  writeBuiltInTypes(readCatalogue());
  const tsc = requireHere.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'types'], { stdio: 'inherit' });
  for (const declared of entries) write(`${declared.entry}.d.ts`, commonDeclarations(declared));
  for (const declared of entries) {
    write(`${declared.entry}.d.mts`, moduleDeclarations(declared, memberDocs(declared.entry)));
  }
  removeUnreached();
}
