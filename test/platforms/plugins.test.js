// Both tools' plugins, inside builds that do other things too.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { findOriginalPosition } = require('../support/source-map');
const { BUILDS, esbuild, load, vite } = require('./builds');
const { installed } = require('./tools');

const IMPORT = "import assert from 'assert-prime/core';";
const SCRIPT = `${IMPORT}\nlet depth = 0;\nassert(++depth > 5);\nconsole.log('depth', depth);\n`;
const TYPED = `${IMPORT}\ninterface Gone {}\nconst sizeOf = (x: unknown) => { assert.string(x); return x.length; };\n${SCRIPT.split('\n').slice(1).join('\n')}sizeOf('');`;

const EXPLAINED = /assert\(\+\+depth > 5\)\n +\+\+depth +1\n/;

for (const tool of ['strip', 'explain']) {
  const plugins = require(join(ROOT, 'dist', `${tool}.js`));
  const createProjectWith = (files) => createProject(...TOOL_PEERS).write(files);

  /** Runs the bundle, checks that the tool was applied to it, and returns what it printed. */
  function expectApplied(project, warnings, place) {
    const { stdout, stderr } = attempt(process.execPath, ['out/main.js'], { cwd: project.folder });
    if (tool === 'explain') expect(stderr).to.match(EXPLAINED);
    else
      expect(
        [
          stdout.split('\n').at(-2),
          warnings.filter((text) => text.includes(`${place}: a removed`)).length,
        ],
        stderr + warnings,
      ).to.eql(['depth 0', 1]);
    return stdout;
  }

  function expectChanged(project) {
    const files = readdirSync(project.path('out'), { recursive: true }).filter((name) =>
      name.endsWith('.js'),
    );
    const code = files.map((name) => project.read(`out/${name}`)).join('');
    expect(code).to.include('"depth"');
    if (tool === 'explain') expect(code).to.include('  assert(++depth > 5)');
    else expect(code).not.to.match(/depth > 5|\) is required/);
  }

  describe(`the ${tool} plugin`, () => {
    for (const [bundler, build] of Object.entries(BUILDS)) {
      it(`works in ${bundler}`, async () => {
        const project = createProjectWith({ 'main.js': SCRIPT });
        expectApplied(project, await build(project, plugins[bundler]()), 'main.js:3');
      });
    }

    for (const module of ['esnext', 'commonjs']) {
      it(`works after ts-loader's type check, with ${module} modules`, async () => {
        const compilerOptions = {
          strict: true,
          module,
          moduleResolution: 'bundler',
          types: [],
          target: 'es2022',
        };
        const project = createProjectWith({
          'main.ts': TYPED,
          'tsconfig.json': { compilerOptions },
        });
        const rules = [
          {
            test: /\.ts$/,
            loader: installed('ts-loader'),
            options: { compiler: join(ROOT, 'node_modules/typescript') },
          },
        ];
        expectApplied(
          project,
          await BUILDS.webpack(project, plugins.webpack(), { entry: 'main.ts', rules }),
          'main.ts:5',
        );
      });
    }

    it("works on Babel's CommonJS", async () => {
      const toCommon = require(installed('@babel/plugin-transform-modules-commonjs'));
      const source = `import * as all from 'assert-prime/core'; all.ok(all);\n${SCRIPT}`;
      const { code } = require(installed('@babel/core')).transformSync(source, {
        plugins: [toCommon],
      });
      const changed = plugins[tool](code, { filename: 'a.js' }).code;
      if (tool === 'strip') expect(changed).not.to.include('assert-prime');
      else expect(changed.match(/heading/g)).to.have.length(2);
    });

    for (const bundler of ['webpack', 'rspack']) {
      it(`leaves a script that ${bundler} imports as text`, async () => {
        const project = createProjectWith({
          'main.js': "import text from './a.js?raw'; console.log(text);",
          'a.js': SCRIPT,
        });
        await BUILDS[bundler](project, plugins[bundler](), {
          rules: [{ resourceQuery: /raw/, type: 'asset/source' }],
        });
        expect(project.node(['out/main.js'])).to.equal(SCRIPT.trim());
      });
    }

    for (const bundler of ['vite', 'esbuild', 'webpack', 'rspack']) {
      it(`works in ${bundler} on a file that is imported with a fragment`, async () => {
        const project = createProjectWith({ 'main.js': "import './lib.js#x';", 'lib.js': SCRIPT });
        expectApplied(project, await BUILDS[bundler](project, plugins[bundler]()), 'lib.js:3');
      });
    }

    it("obeys Rolldown's moduleTypes", async () => {
      const project = createProjectWith({
        'main.js': "import text from './a.txt.js'; console.log(text); import('./a.typed.js');",
        'a.txt.js': SCRIPT,
        'a.typed.js': TYPED,
      });
      const moduleTypes = { '.txt.js': 'text', '.typed.js': 'ts' };
      const warnings = await BUILDS.rolldown(project, plugins.rolldown(), { moduleTypes });
      expect(expectApplied(project, warnings, 'a.typed.js.ts:5')).to.include(SCRIPT);
    });

    const components = {
      vue: [
        `<script setup>\n${SCRIPT}</script>\n<template><p /></template>`,
        async () => (await load('@vitejs', 'plugin-vue', 'dist', 'index.mjs')).default(),
      ],
      svelte: [
        `<script lang="ts">\n${SCRIPT}</script>\n<p></p>`,
        async () => (await load('@sveltejs', 'vite-plugin-svelte', 'src', 'index.js')).svelte(),
      ],
    };
    for (const [name, [source, createPlugin]] of Object.entries(components)) {
      it(`works in a ${name} component`, async () => {
        const project = createProjectWith({
          'main.js': `import App from './App.${name}'; globalThis.App = App;`,
          [`App.${name}`]: source,
        });
        await vite(project.link(name, installed(name)), [await createPlugin(), plugins.vite()]);
        expectChanged(project);
      });
    }

    it("works in Vite's workers", async () => {
      const project = createProjectWith({
        'main.js': "new Worker(new URL('./a.js', import.meta.url));",
        'a.js': SCRIPT,
      });
      await vite(project, [plugins.vite()], { worker: { plugins: () => [plugins.vite()] } });
      expectChanged(project);
    });

    it("runs esbuild's other plugins inside it", async () => {
      const project = createProjectWith({ 'main.js': '' });
      const other = {
        name: 'other',
        setup: (build) => build.onLoad({ filter: /main\.js$/ }, () => ({ contents: SCRIPT })),
      };
      expectApplied(
        project,
        await esbuild(project, plugins.esbuild({ plugins: [other] })),
        'main.js:3',
      );
    });

    it("keeps esbuild's input maps, text imports and loaders", async () => {
      const { code, map } = require('esbuild').transformSync(TYPED, {
        loader: 'ts',
        sourcemap: true,
        sourcefile: 'first.ts',
      });
      const project = createProjectWith({
        'main.js':
          "import text from './a.js' with { type: 'text' }; import raw from './a.raw.js'; import './a.view.js'; import './built.js'; globalThis.texts = [text, raw];",
        'a.js': `${IMPORT}assert(inText);`,
        'a.raw.js': `${IMPORT}assert(inRaw);`,
        'a.view.js': `${IMPORT}globalThis.view = () => [assert(a), <p />];`,
        'built.js': `${code}//# sourceMappingURL=maps/built.js.map`,
        'maps/built.js.map': map,
      });
      await esbuild(project, plugins.esbuild(), {
        sourcemap: true,
        loader: { '.view.js': 'jsx', '.raw.js': 'text' },
      });
      const bundle = project.read('out/main.js');
      expect(bundle)
        .to.include('assert(inText);')
        .and.include('assert(inRaw);')
        .and.include('React.createElement("p"');
      const { source, line } = findOriginalPosition(
        'console.log("depth"',
        bundle,
        project.read('out/main.js.map'),
      );
      expect([source, line]).to.eql(['../maps/first.ts', 6]);
    });
  });
}
