// Builds the declaration files in dist/.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { writeBuiltInTypes } from './built-in-types';
import { LOADERS } from './bundle';
import { readCatalogue } from './catalogue';
import {
  commonDeclarations,
  memberDocs,
  moduleDeclarations,
  removeUnreached,
} from './declarations';
import { write } from './output';
import type { Entry } from './wrappers';

const requireHere = createRequire(__filename);

export function buildDeclarations(entries: Entry[]): void {
  for (const entry of ['cast', 'strip', 'explain', 'explain-runtime']) {
    const declared = `'./declarations/src/entries/${entry}.js'`;
    const all = `export * from ${declared};\n`;
    write(`${entry}.d.ts`, all);
    write(
      `${entry}.d.mts`,
      entry === 'explain-runtime' ? all : `${all}export * as default from ${declared};\n`,
    );
  }
  for (const entry of LOADERS) {
    write(
      `${entry}.d.ts`,
      `import all from './declarations/src/entries/${entry}.js';\nexport = all;\n`,
    );
  }
  write(
    'explain-jest.d.ts',
    "export { createTransformer, default } from './declarations/src/entries/explain-jest.js';\n",
  );
  write('explain-register.d.ts', 'export {};\n');
  writeBuiltInTypes(readCatalogue());
  const tsc = requireHere.resolve('typescript/bin/tsc');
  // `npm run typecheck` checks these files. Checking them here would double the time of a build.
  execFileSync(process.execPath, [tsc, '-p', 'types', '--noCheck'], { stdio: 'inherit' });
  for (const each of entries) write(`${each.entry}.d.ts`, commonDeclarations(each));
  for (const each of entries)
    write(`${each.entry}.d.mts`, moduleDeclarations(each, memberDocs(each.entry)));
  removeUnreached();
}
