// The esbuild settings for the files that Node loads.
import { build, type BuildOptions } from 'esbuild';

export const NODE_OPTIONS = {
  bundle: true,
  target: 'node18',
  platform: 'node',
  packages: 'external',
  external: ['./builtins.mjs'],
} satisfies BuildOptions;

/** Writes one file for Node. It is not minified, so stack traces read well without a source map. */
export const bundle = (outfile: string, options: BuildOptions): Promise<unknown> =>
  build({
    ...NODE_OPTIONS,
    // Only the coverage report needs source maps.
    sourcemap: process.argv.includes('--source-maps'),
    outfile: `dist/${outfile}`,
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    ...options,
  });

/** The input for a file that the build itself has written. Its imports start from the project's root. */
export const fromText = (name: string, contents: string): BuildOptions => ({
  stdin: { contents: `'use strict';\n${contents}`, resolveDir: '.', sourcefile: `${name}.cjs` },
});
