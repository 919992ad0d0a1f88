// The bundles that Node loads. Node loads one large file faster than many small ones.
import { chmodSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { write } from './output';

const TOOLS = ['strip', 'explain', 'explain-hooks', 'explain-register', 'explain-jest', 'command'];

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

export const bundleEntry = (outfile: string, entry: string): Promise<unknown> =>
  bundle(outfile, { entryPoints: [`src/entries/${entry}.ts`] });

/**
 * The tools share one bundle, because two plugins in one build must see each other. It has a function
 * for each entry, which the entry's own small file calls.
 */
export async function bundleTools(): Promise<void> {
  const entries = [...TOOLS, ...LOADERS];
  const contents = entries
    .map((name) => `exports['${name}'] = () => require('./src/entries/${name}.ts');`)
    .join('\n');
  await bundle('tools.js', {
    stdin: { contents: `'use strict';\n${contents}`, resolveDir: '.', sourcefile: 'tools.cjs' },
  });
  for (const name of entries) {
    const hashbang = name === 'command' ? '#!/usr/bin/env node\n' : '';
    const member = LOADERS.includes(name) ? '.default' : '';
    write(
      `${name}.js`,
      `${hashbang}module.exports = require('./tools.js')['${name}']()${member};\n`,
    );
  }
  chmodSync('dist/command.js', 0o755);
}
