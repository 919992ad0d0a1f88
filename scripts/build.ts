// Builds dist/: the library and the tools once for each format, and the thin files of the entry points.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { NODE_MEMBERS } from '../src/library/registry/names';
import { writeLists } from './catalogue';
import { buildCallable, buildEntry, buildWing, bundle } from './common-js';
import { buildDeclarations } from './entry-declarations';
import { write } from './output';
import { buildPortable } from './portable';
import { nodeImport, portableImport, portableRequire, nodeRequire, type Entry } from './wrappers';

const TOOL_ENTRIES = [
  'strip',
  'explain',
  'explain-hooks',
  'explain-register',
  'explain-jest',
  'command',
];
const LOADERS = ['strip-loader', 'explain-loader'];

const requireHere = createRequire(__filename);

const membersOf = (entry: string): string[] =>
  Object.keys(requireHere(resolve(`dist/${entry}.js`)) as object);

async function buildForNode(): Promise<Entry[]> {
  await buildCallable('index.js', 'node-require');
  await buildCallable('core.js', 'core-require');
  for (const entry of ['explain-runtime', ...TOOL_ENTRIES])
    await buildEntry(`${entry}.js`, `${entry}.ts`);
  for (const entry of LOADERS) await buildCallable(`${entry}.js`, entry);
  for (const wing of ['tools', 'rare', 'library'] as const) await buildWing(wing);
  await bundle('builtins.mjs', { entryPoints: ['src/entries/builtins.ts'] });
  // It needs a dozen lines of the library, so it does not load the rest.
  await bundle('cast.js', { entryPoints: ['src/entries/cast.ts'] });
  write('strict.js', nodeRequire('strict'));
  for (const entry of ['index', 'core']) write(`${entry}-shared.js`, nodeRequire(entry));

  for (const entry of ['cast', 'strip', 'explain', 'explain-hooks']) {
    const names = `export const { ${membersOf(entry).join(', ')} } = all;`;
    write(`${entry}.mjs`, `import all from './${entry}.js';\nexport default all;\n${names}\n`);
  }
  const names = [...new Set([...membersOf('index'), ...NODE_MEMBERS])];
  const entries: Entry[] = [
    { entry: 'index', names },
    { entry: 'strict', names },
    { entry: 'core', names: membersOf('core') },
  ];
  for (const each of entries) write(`${each.entry}.mjs`, nodeImport(each));
  return entries;
}

async function buildForBundlers(entries: Entry[]): Promise<void> {
  const whole = (source: string): string => `export { default } from './entries/${source}';`;
  const files = await buildPortable({
    ...Object.fromEntries(entries.map((each) => [`portable/${each.entry}`, portableImport(each)])),
    'node-whole': whole('node-import'),
    'node-core-whole': whole('core-import'),
    'portable/whole': whole('browser'),
    'portable/core-whole': whole('core'),
    'portable/explain-runtime': "export * from './entries/explain-runtime';",
  });
  for (const [path, text] of files) write(path, text);
  for (const { entry } of entries) {
    write(
      `portable/${entry}.js`,
      portableRequire(entry, entry === 'core' ? 'core-whole' : 'whole'),
    );
  }
  write('portable/explain-runtime.js', portableRequire('explain-runtime', 'explain-runtime', ''));
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  writeLists();
  const entries = await buildForNode();
  await buildForBundlers(entries);
  if (!process.argv.includes('--no-declarations')) buildDeclarations(entries);
}

void main();
