// Compiles the files of a project one by one, strips the output as the command does, and runs it.
const { strip } = require('assert-prime/strip');
const assert = require('assert-prime/strict');
const { transformSync } = require('esbuild');
const { Project } = require('../support/project');

const MODULE_SYNTAX = /(?:^|[;}])\s*(?:import|export)\b/m;

function remember(convert) {
  const results = new Map();
  return (code) => results.get(code) ?? results.set(code, convert(code)).get(code);
}

const toCommonJs = remember((code) =>
  MODULE_SYNTAX.test(code) ? transformSync(code, { format: 'cjs' }).code : code,
);

/** Runs the files with a fresh copy of the library, and returns what they passed to `report`. */
function run(files, entry, isDisabled, requirePackage) {
  const library = assert._setExports(isDisabled).strict;
  const reports = [];
  const loaded = new Map();
  function load(specifier) {
    if (specifier === 'assert-prime/strict') return library;
    if (!specifier.startsWith('./')) return requirePackage(specifier);
    if (!loaded.has(specifier)) {
      const module = { exports: {} };
      loaded.set(specifier, module);
      const code = toCommonJs(files[specifier.slice(2)]);
      const body = new Function('require', 'module', 'exports', 'report', code);
      body(load, module, module.exports, (value) => reports.push(value));
    }
    return loaded.get(specifier).exports;
  }
  load(`./${entry}`);
  return reports;
}

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [name, change(code, name)]));

/** Returns a function that gives a project's reports: as it is, under NODE_NDEBUG, and stripped. */
function createComparer(compile, requirePackage = require) {
  const project = new Project().write({ 'node_modules/@swc/helpers/package.json': {} });
  const compileOnce = remember(compile);
  return ({ files, entry, modules }) => {
    const compiled = mapFiles(files, compileOnce);
    project.write(compiled);
    const listed = modules.map((name) => project.path(name));
    const stripped = mapFiles(
      compiled,
      (code, name) => strip(code, { filename: project.path(name), modules: listed }).code,
    );
    return {
      enabled: run(compiled, entry, false, requirePackage),
      disabled: run(compiled, entry, true, requirePackage),
      stripped: run(stripped, entry, false, requirePackage),
      code: stripped[entry],
    };
  };
}

module.exports = { createComparer };
