const { join } = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { run } = require('../support/child');
const { Project, ROOT } = require('../support/project');

describe('a new built-in type', () => {
  // Each of these is also the name of something in the library or in the code that the build writes.
  const NAMES = ['record', 'bare', 'describe', 'types', 'main', 'update', 'withoutPrototype'];

  it('may have any name, and works the same under Node and in a bundle for browsers', () => {
    const project = new Project();
    for (const path of ['src', 'types', 'scripts', 'docs', 'package.json', 'tsconfig.json']) {
      project.copy(join(ROOT, path), path);
    }
    project.link('', join(ROOT, 'node_modules'));
    const entries = NAMES.map(
      (name) => `/** A pattern whose source is this name. */
        export const ${name} = guardedType<RegExp>((value) => (value as RegExp).source === '${name}');`,
    );
    const index = 'src/library/catalogue/index.ts';
    project.write({
      [index]: `${project.read(index)}export * from './patterns';`,
      'src/library/catalogue/patterns.ts': `import { guardedType } from './built-in-type';\n${entries.join('\n')}`,
      'use.mjs': `import assert, { ${NAMES} } from 'assert-prime';
        ${NAMES.map((name) => `${name}(/${name}/);`).join('\n')}
        console.log(assert.is.record(/record/), assert.is.shape(/other/, 'record'));`,
    });
    for (const script of ['generate', 'build'])
      run('npm', ['run', script], { cwd: project.folder });
    const outfile = project.path('bundle.js');
    esbuild.buildSync({
      entryPoints: [project.path('use.mjs')],
      bundle: true,
      minify: true,
      outfile,
    });
    expect([project.node(['use.mjs']), project.node([outfile])]).to.eql([
      'true false',
      'true false',
    ]);
  });
});
