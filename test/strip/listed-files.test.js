// A path in `modules` matches every import that leads to that file. test/platforms has the other
// bundlers and Jest.
const { join } = require('node:path');
const { explain } = require('assert-prime/explain');
const { esbuild: stripPlugin, strip } = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { attemptWithCoverage } = require('../support/child');
const { Project, ROOT } = require('../support/project');

const OWN = 'export default (value) => { if (!value) throw new Error("failed"); };';
const importing = (specifier) => `import assert from '${specifier}'; assert(cost() > 1);`;

describe('a path in the modules option', () => {
  const project = new Project().write({
    'package.json': {
      imports: {
        '#assert': './src/assert.ts',
        '#*': './elsewhere/*',
        '#src/*': './src/*',
        '#either/*.js': ['./missing/*.js', { node: { default: './src/*.js' } }],
        '#imported': { types: './src/other/assert.ts', import: './src/assert.js' },
        '#split': { import: './src/assert.ts', require: './src/other/assert.ts' },
      },
    },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/assert.ts': OWN,
    'src/checks/index.mts': OWN,
    'src/other/assert.ts': OWN,
  });
  const modules = [project.path('src/assert.js'), project.path('src/checks')];
  const isStripped = (code, file = 'src/deep/a.ts', list = modules) =>
    !strip(code, { filename: project.path(file), modules: list }).code.includes('cost');

  it('matches each spelling of an import of that file', () => {
    const specifiers = ['../assert.js', '../assert.ts', '../assert', './../../src/assert.js'];
    for (const specifier of [...specifiers, '../checks', '../checks/index.mjs', '#assert']) {
      expect(isStripped(importing(specifier)), specifier).to.equal(true);
    }
    expect(isStripped('require /* a */ ( // b\n`../assert`)(cost());')).to.equal(true);
    expect(isStripped(importing('.'), 'src/checks/a.ts')).to.equal(true);
    const filename = project.path('src/deep/a.ts');
    expect(explain(importing('../assert.js'), { filename, modules }).map).to.not.equal(null);
  });

  it('follows the patterns and conditions of `#` imports', () => {
    for (const specifier of ['#src/assert.js', '#either/assert.js', '#imported', '#split']) {
      expect(isStripped(importing(specifier)), specifier).to.equal(true);
    }
    expect(isStripped("require('#split')(cost());")).to.equal(false);
    expect(isStripped(importing('#src/other/assert.js'))).to.equal(false);
  });

  it('matches the file that the bundler chooses, of two with the same name', async () => {
    project.write({ 'twins/a.js': OWN, 'twins/a.ts': OWN, 'twins/main.js': importing('./a') });
    async function isStrippedWith(entry, options) {
      const { outputFiles } = await esbuild.build({
        absWorkingDir: project.folder,
        entryPoints: ['twins/main.js'],
        write: false,
        plugins: [stripPlugin({ modules: [entry] })],
        ...options,
      });
      return !outputFiles[0].text.includes('cost');
    }
    expect(await isStrippedWith('./twins/a.ts')).to.equal(true);
    expect(await isStrippedWith('./twins/a.js')).to.equal(false);
    expect(await isStrippedWith('./twins/a')).to.equal(true);
    expect(await isStrippedWith('./twins/a.ts', { resolveExtensions: ['.js'] })).to.equal(false);
    // With no bundler to ask, the importer's language decides.
    const listed = [project.path('twins/a.ts')];
    expect(isStripped(importing('./a'), 'twins/b.ts', listed)).to.equal(true);
    expect(isStripped(importing('./a'), 'twins/b.js', listed)).to.equal(false);
  });

  it('lets strip read the file, and so remove more than calls that are statements', () => {
    project.write({
      'src/extended.ts':
        "import base from 'assert-prime'; export const assert = base.extend({ id: 'uint' });",
    });
    const code =
      "import { assert } from '../extended.js'; if (assert.enabled) use(assert.must(a));";
    const options = {
      filename: project.path('src/deep/a.ts'),
      modules: [project.path('src/extended.ts')],
    };
    expect(strip(code, options).code).not.to.include('assert');
  });

  it('does not match another file with the same name', () => {
    expect(isStripped(importing('./assert.js'), 'src/other/a.ts')).to.equal(false);
    for (const specifier of ['../assert.js?raw', '../assert/', 'assert.js']) {
      expect(isStripped(importing(specifier)), specifier).to.equal(false);
    }
  });

  it('still matches an import that is spelled in the same way', () => {
    expect(isStripped(importing('./assert.js'), 'src/other/a.ts', ['./assert.js'])).to.equal(true);
  });

  it("is relative to the bundler's root, and matches the bundler's aliases", async () => {
    const files = { a: '../assert.js', b: '@/assert', c: 'checks', d: 'by-plugin' };
    for (const [name, specifier] of Object.entries(files)) {
      project.write({ [`src/deep/${name}.ts`]: importing(specifier) });
    }
    project.write({ 'src/deep/kept.ts': importing('@/other/assert') });
    const aliasing = {
      name: 'aliasing',
      setup: (build) =>
        build.onResolve({ filter: /^by-plugin$/ }, () => ({ path: project.path('src/assert.ts') })),
    };
    const { outputFiles, warnings } = await esbuild.build({
      absWorkingDir: project.folder,
      entryPoints: ['src/deep/*.ts'],
      alias: { checks: './src/assert.ts' },
      outdir: 'out',
      bundle: true,
      write: false,
      plugins: [stripPlugin({ modules: ['src/assert.ts'] }), aliasing],
    });
    const asserting = outputFiles.filter(({ text }) => /cost|failed/.test(text));
    expect([asserting.map(({ path }) => path), warnings]).to.eql([
      [project.path('out/kept.js')],
      [],
    ]);
  });

  it('works in the loader, which then depends on the listed file', async () => {
    const dependencies = [];
    const code = await new Promise((resolve, reject) => {
      const context = {
        resourcePath: project.path('src/deep/a.ts'),
        rootContext: project.folder,
        getOptions: () => ({ modules: ['./src/assert.ts'] }),
        getResolve: () => async () => project.path('src/assert.ts'),
        addDependency: (path) => dependencies.push(path),
        async: () => (error, text) => (error ? reject(error) : resolve(text)),
      };
      require('assert-prime/strip/loader').call(context, importing('~assert'));
    });
    expect(code).not.to.include('cost');
    expect(dependencies).to.eql([project.path('src/assert.ts')]);
  });

  it('is relative to the current folder in the command', () => {
    const source = importing('../assert.js');
    project.write({ 'dist/assert.js': OWN, 'dist/deep/a.js': source, 'dist/deep/b.ts': source });
    const args = [`${ROOT}/dist/command.js`, 'strip', '--modules', './dist/assert.js', 'dist'];
    const { stderr } = attemptWithCoverage(args, { cwd: project.folder });
    expect(project.read('dist/deep/a.js')).not.to.include('cost');
    expect(stderr).to.include(`skipped ${join('dist', 'deep', 'b.ts')}`);
  });
});
