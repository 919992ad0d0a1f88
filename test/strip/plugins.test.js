// The plugins in esbuild. test/platforms has the other bundlers.
const stripper = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { createProject } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');

describe('the strip plugins', () => {
  let project;
  before(() => {
    project = createProject().write({
      'app.ts':
        "import assert from 'assert-prime/core'; import 'dep'; import './view.js'; assert.bool(ownCost() as 1);",
      'view.js': "import { ok } from 'assert-prime'; ok(ownCost()); render(<p />);",
      'node_modules/dep/index.js': "require('node:assert').ok(dependencyCost());",
    });
  });

  async function bundle(options) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [project.path('app.ts')],
      bundle: true,
      write: false,
      platform: 'node',
      loader: { '.js': 'jsx' },
      plugins: [stripper.esbuild(options)],
    });
    return outputFiles[0].text;
  }

  it('leave node_modules alone', async () => {
    expect(await bundle({ modules: ['assert'] }))
      .to.include('dependencyCost')
      .and.not.include('ownCost');
  });

  it('strip node_modules when told to', async () => {
    expect(await bundle({ modules: ['assert'], includeNodeModules: true })).to.not.match(
      /Cost|assert-prime"|require\(/,
    );
  });

  it("keep the build's own choice of loader", async () => {
    expect(await bundle()).to.include('React.createElement("p"');
  });

  it('quote the code as it was written, and keep its map, after a plugin has compiled it', async () => {
    const written =
      "import { ok } from 'assert-prime/core';\ninterface Gone {}\nlet n: number = 0;\nok((n++ as number) > 5);\nconsole.log(n);";
    project.write({ 'typed.ts': written });
    const { code } = esbuild.transformSync(written, {
      loader: 'ts',
      sourcemap: 'inline',
      sourcefile: 'typed.ts',
    });
    const compiler = {
      name: 'compiler',
      setup: (build) => build.onLoad({ filter: /typed\.ts$/ }, () => ({ contents: code })),
    };
    const [stripped, explained] = await Promise.all(
      [stripper, require('assert-prime/explain')].map((tool) =>
        esbuild.build({
          entryPoints: [project.path('typed.ts')],
          outdir: project.folder,
          sourcemap: true,
          write: false,
          logLevel: 'silent',
          plugins: [tool.esbuild({ plugins: [compiler] })],
        }),
      ),
    );
    expect(stripped.warnings.map(({ location }) => location.line)).to.eql([4]);
    const [map, output] = explained.outputFiles.map(({ text }) => text);
    expect(output).to.include('  ok((n++ as number) > 5)');
    expect(findOriginalPosition('console.log', output, map).line).to.equal(5);
  });

  for (const tool of ['strip', 'explain']) {
    const plugin = (options) => require(`assert-prime/${tool}`).esbuild(options);
    const ASSERTING = "require('assert-prime/core').ok(cost());";
    const build = (files, plugins) => {
      const { folder } = createProject().write(files);
      const options = { entryPoints: ['main.js'], bundle: true, write: false, logLevel: 'silent' };
      return esbuild.build({ ...options, absWorkingDir: folder, plugins });
    };

    it(`leave out what a browser field disables: ${tool}`, async () => {
      const { outputFiles } = await build(
        {
          'package.json': { browser: { './server.js': false, './db': false, pg: false } },
          'main.js': "require('./server'); require('./db'); require('pg');",
          'server.js': `${ASSERTING} secret();`,
          'db/index.js': `${ASSERTING} secret();`,
          'node_modules/pg/index.js': `${ASSERTING} secret();`,
        },
        [plugin({ includeNodeModules: true })],
      );
      expect(outputFiles[0].text).to.include('(disabled)').and.not.include('secret');
    });

    it(`let other plugins load a file, and report one that they did not see: ${tool}`, async () => {
      const other = () => ({
        name: 'other',
        setup: (each) =>
          each.onLoad({ filter: /main\.js$/ }, () => ({ contents: `${ASSERTING} theirs();` })),
      });
      const files = { 'main.js': ASSERTING };
      const after = await build(files, [plugin(), other()]);
      expect(after.outputFiles[0].text)
        .to.include('theirs()')
        .and.not.match(/\)\.ok\(cost\(\)\);/);
      expect(after.warnings).to.eql([]);
      const before = await build(files, [other(), plugin()]);
      expect(before.warnings[0].text).to.include('main.js names "assert-prime/core"');
    });

    it(`report a file that does not parse: ${tool}`, async () => {
      const { warnings } = await build({ 'main.js': `${ASSERTING}\nlet = = 1;` }, [plugin()]).catch(
        (error) => error,
      );
      expect(warnings[0].text).to.match(/main\.js:2:7: .* skips this file/);
    });
  }

  it('apply to builds only, in Vite', () => {
    expect(stripper.vite()).to.include({ apply: 'build', enforce: 'pre' });
  });
});
