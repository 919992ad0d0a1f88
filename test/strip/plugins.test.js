// The other bundlers are in test/platforms.
const stripper = require('assert-prime/strip');
const { expect } = require('chai');
const esbuild = require('esbuild');
const { createProject } = require('../support/project');
const { originOf } = require('../support/source-map');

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

  it('speak of the code as it was written, and keep its map, after a plugin has compiled it', async () => {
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
    expect(originOf('console.log', output, map).line).to.equal(5);
  });

  it('apply to builds only, in Vite', () => {
    expect(stripper.vite()).to.include({ apply: 'build', enforce: 'pre' });
  });
});
