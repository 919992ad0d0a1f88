// A stripped project gives the verdicts that its source gives under NODE_NDEBUG=1.
// Set STRIP_PROJECTS to a number to try more projects.
const { esbuild: stripPlugin } = require('assert-prime/strip');
const assert = require('assert-prime/strict');
const { expect } = require('chai');
const esbuild = require('esbuild');
const fc = require('fast-check');
const { Project } = require('../support/project');
const { projects, writeProject } = require('./projects');

/** Bundles the project without the library, and runs it with a fresh copy of the library. */
async function findVerdicts({ folder }, entry, plugins, isDisabled) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: folder,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'cjs',
    external: ['assert-prime/strict'],
    logLevel: 'silent',
    plugins,
  });
  const library = assert._setExports(isDisabled).strict;
  let verdicts;
  const run = new Function('require', 'module', 'report', outputFiles[0].text);
  run(
    () => library,
    {},
    (reported) => (verdicts = reported),
  );
  return verdicts;
}

describe('a generated project', () => {
  it('gives the same verdicts when it is stripped as when assertions are disabled', async () => {
    const project = new Project();
    const property = fc.asyncProperty(projects, async (description) => {
      const { files, entry, modules } = writeProject(description);
      project.write(files);
      const [enabled, disabled, stripped] = await Promise.all([
        findVerdicts(project, entry, [], false),
        findVerdicts(project, entry, [], true),
        findVerdicts(project, entry, [stripPlugin({ modules })], false),
      ]);
      expect(enabled).not.to.eql(disabled);
      expect(stripped).to.eql(disabled);
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.STRIP_PROJECTS ?? 40) });
  });
});
