const { expect } = require('chai');
const { attempt } = require('../support/child');
const { createProject } = require('../support/project');
const { esbuild } = require('./bundlers');
const { installed } = require('./tools');

const WORKER = `import assert from 'assert-prime/strict';
export default {
  async test() {
    const errors = [];
    const observing = assert.observe((error) => errors.push(error.message));
    observing.deepEqual({ a: new Set([1]) }, { a: new Set([1]) });
    observing.deepEqual({ a: 1 }, { a: 2 }, 'deep');
    await observing.rejects(async () => {});
    observing.arrayOfUrl([new URL('a:b'), 1], 'urls');
    console.log(JSON.stringify(errors));
  },
};`;

// `workerd test` runs the handler and opens no socket.
const createConfig = (date) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "app.mjs", esModule = embed "out/app.mjs")], compatibilityDate = "${date}"))]);`;

for (const date of ['2023-01-01', '2026-12-01']) {
  it(`the default import runs in workerd, with compatibility date ${date}`, async () => {
    const project = createProject().write({
      'main.mjs': WORKER,
      'config.capnp': createConfig(date),
    });
    await esbuild(project, {
      file: 'app.mjs',
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser'],
    });
    const workerd = installed('@cloudflare', 'workerd-linux-64', 'bin', 'workerd');
    const { status, stdout, stderr } = attempt(workerd, ['test', 'config.capnp'], {
      cwd: project.folder,
    });
    expect(status, stderr).to.equal(0);
    const [deep, ...rest] = JSON.parse(/^\[".*/m.exec(stdout + stderr)[0]);
    expect(deep).to.match(/^deep/);
    expect(rest).to.eql([
      'Missing expected rejection.',
      'urls ([url]) is required; received number 1 at urls[1]',
    ]);
  });
}
