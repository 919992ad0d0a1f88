// The files that Node loads. Each wing is one file, which loads fastest, and the entries are thin.
import { relative, resolve } from 'node:path';
import { build, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';

/** `rare` is the part of the library that most programs never need, and so never load. */
type Wing = 'library' | 'rare' | 'tools';

const RARE =
  /^library.(?:explanation|node-assert(?!.(?:arguments|call-tracker|member|fail))|hosts.portable|language.internals|node.lazy)/;

function wingOf(target: string): Wing | undefined {
  const path = relative('src', target);
  return RARE.test(path) ? 'rare' : (/^(?:library|tools)\b/.exec(path)?.[0] as Wing | undefined);
}

/** The modules of each wing that something outside it imports. */
const reached: Record<Wing, Set<string>> = {
  // The tests make a copy of their own for the browser's host.
  library: new Set([resolve('src/library/api/context'), resolve('src/library/api/library')]),
  // Node runs most of the browser's host for `partialDeepStrictEqual`, and the tests count all of it here.
  rare: new Set([resolve('src/library/hosts/portable')]),
  tools: new Set(),
};

/** Leads each import of another wing to that wing's one file. */
const across = (own?: Wing): Plugin => ({
  name: 'wings',
  setup: (each): void =>
    each.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const target = resolve(resolveDir, path);
      const wing = wingOf(target);
      if (!wing || wing === own) return undefined;
      reached[wing].add(target);
      return { path: `./${wing}.js`, external: true };
    }),
});

/** It is not minified, so stack traces read well, and only coverage needs a map. */
export const bundle = (outfile: string, options: BuildOptions): Promise<BuildResult> =>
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

/** Makes `contents` the module that is imported as `wing`. */
const asWing = (contents: string): Plugin => ({
  name: 'wing',
  setup: (each): void => {
    each.onResolve({ filter: /^wing$/ }, ({ path }) => ({ path, namespace: 'wing' }));
    each.onLoad({ filter: /^/, namespace: 'wing' }, () => ({ contents, resolveDir: '.' }));
  },
});

/**
 * Call it after all that imports the wing has been built. Its exports are plain properties, as
 * esbuild's getters take a millisecond to define, so no module may export a variable that changes.
 */
export async function buildWing(wing: Wing): Promise<unknown> {
  const lines = [...reached[wing]].sort().map((path) => `export * from ${JSON.stringify(path)};`);
  const plugins = [asWing(lines.join('\n')), across(wing)];
  const trial = { entryPoints: ['wing'], write: false, metafile: true, plugins };
  const { metafile } = await bundle('names.mjs', trial);
  const names = metafile?.outputs['dist/names.mjs']?.exports ?? [];
  const members = names.map((name) => `${name}: all.${name}`).join(', ');
  const contents = `import * as all from 'wing'; module.exports = { ${members} };`;
  const stdin = { contents, resolveDir: '.', sourcefile: `${wing}.cjs` };
  return bundle(`${wing}.js`, { stdin, banner: { js: '"use strict";' }, plugins });
}
