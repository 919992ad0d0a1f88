// The bundles that Node loads. Node loads one large file faster than many small ones.
import { chmodSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { write } from './output';

/** These entries have named exports. */
const MODULES = ['strip', 'explain', 'explain-hooks', 'explain-jest'];

/** These entries do their work when they load, and export nothing. */
const PROGRAMS = ['explain-register', 'command'];

/** For these entries, `require` gives the default export itself, as webpack expects. */
export const LOADERS = ['strip-loader', 'explain-loader'];

/** The files are not minified, so stack traces read well without a source map. */
const bundle = (outfile: string, input: BuildOptions): Promise<unknown> =>
  build({
    ...input,
    bundle: true,
    target: 'node18',
    platform: 'node',
    packages: 'external',
    external: ['./builtins.mjs'],
    // Only the coverage report needs source maps.
    sourcemap: process.argv.includes('--source-maps'),
    outfile: `dist/${outfile}`,
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
  });

export const bundleEntry = (
  outfile: string,
  entry: string,
  footer: string = '',
): Promise<unknown> =>
  bundle(outfile, { entryPoints: [`src/entries/${entry}.ts`], footer: { js: footer } });

/**
 * Code for a file that has only named exports. In an ES module its default import is the whole module,
 * but Babel and tsc read the `default` property.
 */
export const SELF_AS_DEFAULT =
  "if (!module.exports.default) Object.defineProperty(module.exports, 'default', { value: module.exports });\n";

/**
 * Returns the code of a file that exports a part of a bundle. If it said
 * `module.exports = require(…)`, an `import` of the file would make Node search the whole bundle for
 * names, which is slow.
 */
export const exportFrom = (name: string, part: string): string =>
  `const bundle = require('./${name}.js');\nmodule.exports = bundle${part};\n`;

/**
 * The tools share one bundle, because two plugins in one build must see each other. It has a function
 * for each entry, which the entry's own small file calls.
 */
export async function bundleTools(): Promise<void> {
  const entries = [...MODULES, ...PROGRAMS, ...LOADERS];
  const contents = entries
    .map((name) => `exports['${name}'] = () => require('./src/entries/${name}.ts');`)
    .join('\n');
  await bundle('tools.js', {
    stdin: { contents: `'use strict';\n${contents}`, resolveDir: '.', sourcefile: 'tools.cjs' },
  });
  const tools = createRequire(__filename)(resolve('dist/tools.js')) as Record<string, () => object>;
  const exportEntry = (name: string, member: string = ''): string =>
    exportFrom('tools', `['${name}']()${member}`);
  for (const name of MODULES) {
    // An `import` finds the names of a CommonJS file by reading it, so a line that never runs lists them.
    const keys = Object.keys(tools[name]?.() ?? {}).map((key) => `exports.${key}`);
    const annotation = `0 && (${keys.join(' = ')} = null);`;
    write(`${name}.js`, `${exportEntry(name)}${SELF_AS_DEFAULT}${annotation}\n`);
  }
  for (const name of LOADERS) write(`${name}.js`, exportEntry(name, '.default'));
  for (const name of PROGRAMS) {
    const hashbang = name === 'command' ? '#!/usr/bin/env node\n' : '';
    write(`${name}.js`, hashbang + exportEntry(name));
  }
  chmodSync('dist/command.js', 0o755);
}
