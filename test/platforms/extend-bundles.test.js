// A stripped bundle that only asserted through a file of its own types holds none of the library.
const { expect } = require('chai');
const { createProject } = require('../support/project');
const { requireFromRoot } = require('./rewrite');
const { installed } = require('./tools');

const plugins = requireFromRoot('assert-prime/strip');

const FILES = {
  // With this setting, an import that also names a type is never dropped by the compiler.
  'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: true } },
  'src/assert.ts': `import base, { type Extended } from 'assert-prime/strict';
    export type Money = { cents: number };
    export const CURRENCY = 'EUR';
    const types = { money: { cents: 'uint' }, order: { total: 'money' } } as const;
    export const assert: Extended<typeof types> = base.extend(types);`,
  'src/orders/assert.ts': `import { assert as base } from '../assert.js';
    export default base.extend({ sku: /^[A-Z]+$/ });`,
  'src/orders/total.ts': `import { assert, CURRENCY, type Money } from '../assert.js';
    import own from './assert.js';
    export function total(prices: Money[]) {
      assert.arrayOfMoney(prices);
      own.optionalSku('not a code');
      prices.forEach((price) => own.money(price));
      if (assert.enabled) assert(prices.length > 1);
      return assert.must(prices[0]).cents + CURRENCY;
    }`,
  'src/main.ts': `import { assert } from './assert.js';
    import { total } from './orders/total.js';
    assert.order({});
    console.log(total([{ cents: -1 }]));`,
};

/** Each writes `out/main.mjs`. */
const BUNDLERS = {
  esbuild: (project, options) =>
    require('esbuild').build({
      absWorkingDir: project.folder,
      entryPoints: ['src/main.ts'],
      outfile: 'out/main.mjs',
      bundle: true,
      format: 'esm',
      plugins: options ? [plugins.esbuild(options)] : [],
    }),

  async vite(project, options) {
    const { build } = await import(installed('vite', 'dist', 'node', 'index.js'));
    const output = { entryFileNames: 'main.mjs' };
    await build({
      root: project.folder,
      logLevel: 'error',
      plugins: options ? [plugins.vite(options)] : [],
      build: { outDir: 'out', rollupOptions: { input: project.path('src/main.ts'), output } },
    });
  },
};

describe('a program that asserts through files that call extend', () => {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    it(`holds none of the library once ${name} has stripped it`, async () => {
      const project = createProject().write(FILES);
      await bundle(project);
      expect(() => project.node(['out/main.mjs'])).to.throw('is required');

      await bundle(project, { modules: ['./src/assert.ts', './src/orders/assert.ts'] });
      expect(project.node(['out/main.mjs'])).to.equal('-1EUR');
      expect(project.read('out/main.mjs')).to.have.length.below(400).and.not.include('extend');
    });
  }
});
