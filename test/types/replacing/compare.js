// Compiles each program twice under one tsconfig: with its original import, and with ours.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { attempt } = require('../../support/child');
const { createPairs } = require('./programs');

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs'];
const PAIRS = EXTENSIONS.flatMap(createPairs);
const BASE_OPTIONS = { noEmit: true, types: ['node'], target: 'es2020', lib: ['es2020'] };

/** Each extension has a folder, because TypeScript ignores a.js when a.ts is beside it. */
const fileName = (side, { title }) => join(side, title.split('.').at(-1), title);

function writePairs(project) {
  project.write({ 'globals.d.ts': readFileSync(join(__dirname, 'globals.d.ts'), 'utf8') });
  for (const pair of PAIRS) {
    for (const side of ['original', 'replaced'])
      project.write({ [fileName(side, pair)]: pair[side] });
  }
  return project;
}

/** TypeScript lets a program call node:assert's namespace, but in an ES module that call throws. */
const throwsAtRunTime = ({ style, title }, { module }) =>
  style === 'namespace-called' && (module === 'esnext' || /\.m[jt]s$/.test(title));

/** Leaves out the errors in programs that do not work with their original import either. */
function summarise(errors, settings) {
  const isIn = (side, pair) => (error) => error.startsWith(`${fileName(side, pair)}(`);
  const invalid = PAIRS.filter(
    (pair) => throwsAtRunTime(pair, settings) || errors.some(isIn('original', pair)),
  );
  const valid = PAIRS.filter(
    (pair) => !invalid.includes(pair) && (settings.checkJs || /ts$/.test(pair.title)),
  );
  const isExcused = (error) =>
    invalid.some((pair) => isIn('original', pair)(error) || isIn('replaced', pair)(error));
  return {
    styles: [...new Set(valid.map(({ style }) => style))],
    errors: errors.filter((error) => !isExcused(error)),
  };
}

/**
 * Returns the styles of import that compile with the original modules, and the errors that those
 * programs, or our declarations, have once the import is replaced. `ts` is the compiler's API.
 */
function compare(ts, project, settings) {
  const config = { compilerOptions: { ...BASE_OPTIONS, ...settings } };
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    project.folder,
  );
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project.folder };
  const program = ts.createProgram(fileNames, options, host);
  // Checking the standard library and @types/node would take most of the time.
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(project.folder) && !fileName.includes('@types'));
  const diagnostics = [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...files.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...files.flatMap((file) => program.getSemanticDiagnostics(file)),
  ];
  return summarise(
    diagnostics.map((each) => ts.formatDiagnostic(each, host)),
    settings,
  );
}

/** The same for TypeScript 7, which is run as a command. */
function compareByCommand(tsc, project, settings) {
  project.write({ 'tsconfig.json': { compilerOptions: { ...BASE_OPTIONS, ...settings } } });
  const { stdout, stderr } = attempt(tsc, [], { cwd: project.folder });
  return summarise((stdout + stderr).match(/^\S.*/gm) ?? [], settings);
}

module.exports = { compare, compareByCommand, writePairs };
