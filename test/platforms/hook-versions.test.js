// The hook chooses its mechanism by Node version. With each, a program runs as it does without it.
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { node } = require('./tools');

const HOOK = ['--import', 'assert-prime/explain/register'];
// Any `--import` makes Node load the entry file with its ES module loader.
const NO_HOOK = ['--import', 'node:path'];
const TSX = ['--import', `${ROOT}/node_modules/tsx/dist/loader.mjs`];

const IMPORT = "import assert from 'node:assert';";
const REQUIRE = "const assert = require('node:assert');";
const BODY = `const n = 1;
  try { assert(n > 2); } catch (error) { console.error(error.message); }
  console.log('ran', typeof require === 'function' && [typeof require.cache, typeof require.extensions]);`;

const FILES = {
  'a.mjs': IMPORT + BODY,
  'a.cjs': REQUIRE + BODY,
  'a.ts': `${IMPORT} let typed: number; ${BODY}`,
  'a.cts': `${REQUIRE} let typed: number; ${BODY}`,
  'own.cjs': "exports.assert = require('assert-prime').extend({ money: 'uint' });",
  'listed.cjs': `const { assert } = require('./own.cjs'); ${BODY}`,
  'listed.mjs': `import { assert } from './own.cjs'; ${BODY}`,
  'requires.cjs': "require('./a.mjs');",
  'imports.mjs': "import './a.cjs';",
  'imports-typed.mjs': "import './a.cts';",
};

describe('a program under the explain hook', () => {
  let project;
  before(() => (project = createProject(...TOOL_PEERS).write(FILES)));

  for (const version of ['20', '22.21.1', '22', '24.10.0', '24', '26']) {
    const cases = {
      'TypeScript in a CommonJS package, with tsx first': [TSX, ['a.ts']],
      'TypeScript in a CommonJS package, with tsx last': [[], [...TSX, 'a.ts']],
      'an ES module': [[], ['a.mjs']],
      'an ES module that is required': [[], ['requires.cjs']],
      'CommonJS that is imported': [[], ['imports.mjs']],
      ...(version !== '20' && {
        'CommonJS with types': [[], ['a.cts']],
        'CommonJS with types that is imported': [[], ['imports-typed.mjs']],
      }),
    };
    it(`is explained on Node ${version}, if the hook is loaded with --require`, () => {
      const args = ['--require', HOOK[1], 'a.mjs'];
      const { status, stderr } = attempt(node(version), args, { cwd: project.folder });
      expect(stderr).to.include('assert(n > 2)\n    n  1');
      expect(status).to.equal(0);
    });

    it(`follows ASSERT_PRIME_MODULES on Node ${version}, with and without --test`, () => {
      const options = { cwd: project.folder, env: { ASSERT_PRIME_MODULES: 'chai, ./own.cjs' } };
      for (const args of [['listed.cjs'], ['listed.mjs'], ['--test', 'listed.mjs']]) {
        const { status, stdout, stderr } = attempt(node(version), [...HOOK, ...args], options);
        expect(stdout + stderr, args.join()).to.match(/assert\(n > 2\)\n[# ]+n {2}1/);
        expect(status).to.equal(0);
      }
    });

    for (const [name, [before, after]] of Object.entries(cases)) {
      it(`prints the same and is explained, on Node ${version}: ${name}`, () => {
        const [plain, hooked] = [NO_HOOK, HOOK].map((hook) =>
          attempt(node(version), [...before, ...hook, ...after], { cwd: project.folder }),
        );
        expect(plain.stdout, plain.stderr).to.include('ran');
        expect([hooked.status, hooked.stdout], hooked.stderr).to.eql([0, plain.stdout]);
        expect(hooked.stderr).to.include('assert(n > 2)\n    n  1');
      });
    }
  }
});
