// Builds dist/: one bundle for each entry point, and the thin files that give it each import style.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';
import { NODE_MEMBERS } from '../src/registry/names';
import { commonDeclarations, moduleDeclarations, type Declared } from './declarations';
import { droppableExports, quickExports, relay, sharedRequire } from './wrappers';

const requireHere = createRequire(__filename);

function write(path: string, text: string): void {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}

/** One file loads fastest. It is not minified, so stack traces read well without the map. */
function bundle(outfile: string, options: BuildOptions): void {
  buildSync({
    bundle: true,
    target: 'node18',
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    outfile: `dist/${outfile}`,
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    ...options,
  });
}

/**
 * Node gets CommonJS, which `import` and `require` share. Bundlers get dist/module, an ES module
 * that both share too, as a CommonJS file could not require `node:assert` inside an ESM bundle.
 */
function buildLibrary(entry: string): void {
  const contents = `'use strict'; import assert from './src/${entry}'; module.exports = assert;`;
  bundle(`${entry}.js`, { stdin: { contents, resolveDir: '.', sourcefile: `${entry}.cjs` } });
  bundle(`module/${entry}-library.mjs`, { entryPoints: [`src/${entry}.ts`] });
}

function buildWrappers(entry: string, library: string, member: string, names: string[]): void {
  const bundled = `./${library}-library.mjs`;
  write(member ? `${entry}.js` : `${entry}-relay.js`, relay(library, member));
  write(`${entry}.mjs`, quickExports(`./${library}-relay.js`, member, names));
  write(`module/${entry}.mjs`, droppableExports(bundled, member, names));
  write(`module/${entry}.js`, sharedRequire(library, member));
}

const membersOf = (entry: string): string[] =>
  Object.keys(requireHere(resolve(`dist/${entry}.js`)) as object);

function buildPlainEntry(entry: string): void {
  bundle(`${entry}.js`, { entryPoints: [`src/${entry}.ts`] });
  const names = `{ ${membersOf(entry).join(', ')} }`;
  const reexport = `import all from './${entry}.js';\nexport default all;\n`;
  write(`${entry}.mjs`, `${reexport}export const ${names} = all;\n`);
  const declared = `./declarations/src/${entry}.js`;
  write(`${entry}.d.ts`, `export * from '${declared}';\n`);
  write(
    `${entry}.d.mts`,
    `export * from '${declared}';\nexport * as default from '${declared}';\n`,
  );
}

rmSync('dist', { recursive: true, force: true });
buildLibrary('index');
buildLibrary('core');
buildPlainEntry('cast');
buildPlainEntry('strip');

const nodeNames = [...new Set([...membersOf('index'), ...NODE_MEMBERS])];
const entries: (Declared & { library: string; member: string })[] = [
  { entry: 'index', library: 'index', member: '', names: nodeNames },
  { entry: 'strict', library: 'index', member: '.strict', names: nodeNames },
  { entry: 'core', library: 'core', member: '', names: membersOf('core') },
];
for (const declared of entries) {
  const { entry, library, member, names } = declared;
  buildWrappers(entry, library, member, names);
  write(`${entry}.d.ts`, commonDeclarations(declared));
  write(`${entry}.d.mts`, moduleDeclarations(declared));
}

if (!process.argv.includes('--no-declarations')) {
  const tsc = requireHere.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'types'], { stdio: 'inherit' });
}
