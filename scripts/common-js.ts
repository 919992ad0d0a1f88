// The files that Node loads. Each wing is one file, which loads fastest, and the entries are thin.
import { relative, resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';

type Wing = 'library' | 'tools';

/** The modules of each wing that something outside it imports. */
const reached: Record<Wing, Set<string>> = {
  // Node runs most of the browser's host for `partialDeepStrictEqual`, and the tests count all of it here.
  library: new Set([resolve('src/library/hosts/portable')]),
  tools: new Set(),
};

/** Leads each import of another wing to that wing's one file. */
const across = (own?: Wing): Plugin => ({
  name: 'wings',
  setup: (each): void =>
    each.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const target = resolve(resolveDir, path);
      const wing = /^(?:library|tools)\b/.exec(relative('src', target))?.[0] as Wing | undefined;
      if (!wing || wing === own) return undefined;
      reached[wing].add(target);
      return { path: `./${wing}.js`, external: true };
    }),
});

/** It is not minified, so stack traces read well, and only coverage needs a map. */
export const bundle = (outfile: string, options: BuildOptions): Promise<unknown> =>
  build({
    bundle: true,
    target: 'node18',
    platform: 'node',
    packages: 'external',
    external: ['./builtins.mjs'],
    sourcemap: process.argv.includes('--source-maps'),
    outfile: `dist/${outfile}`,
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    ...options,
  });

export const buildEntry = (outfile: string, source: string): Promise<unknown> =>
  bundle(outfile, { entryPoints: [`src/entries/${source}`], plugins: [across()] });

/** An entry whose default export is all that `require` gives. */
export function buildCallable(outfile: string, source: string): Promise<unknown> {
  const contents = `'use strict'; import all from './src/entries/${source}'; module.exports = all;`;
  const stdin = { contents, resolveDir: '.', sourcefile: `${source}.cjs` };
  return bundle(outfile, { stdin, plugins: [across()] });
}

/** Call it after all that imports the wing has been built. */
export function buildWing(wing: Wing): Promise<unknown> {
  const lines = [...reached[wing]].sort().map((path) => `export * from ${JSON.stringify(path)};`);
  const stdin = { contents: lines.join('\n'), resolveDir: '.', sourcefile: `${wing}.cjs` };
  return bundle(`${wing}.js`, { stdin, banner: { js: '"use strict";' }, plugins: [across(wing)] });
}
