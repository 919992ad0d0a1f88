// Writes the code of the small files that `import` and `require` reach first. Every import style
// leads to the same instance of the library, so that all of them see a registered type.
import { builtInTypes, parameterisedChecks } from '../src/library/catalogue/lists';
import { strictComparisons } from '../src/library/node-assert';
import { methods } from '../src/library/node-assert/methods';
import { FORMS, memberName, ON_REGISTER } from '../src/library/registry/names';

/** An entry point that gives the library, and the names that it exports. */
export interface Entry {
  readonly entry: 'index' | 'strict' | 'core';
  readonly names: string[];
}

/** The `imports` field of package.json chooses the file for these. docs/developing.md says why. */
const librarySpecifier = (entry: string): string => (entry === 'core' ? '#core' : '#index');

const strictSuffix = (entry: string): string => (entry === 'strict' ? '.strict' : '');

/** Each variable starts with `$`, because an exported name may be a reserved word such as `null`. */
const exportList = (names: string[]): string =>
  `export {\n${names.map((name) => `  $${name} as ${name},\n`).join('')}};\n`;

/** Exports the members of a CommonJS file. One function sets them all, and runs again after each `register`. */
const exportMembers = (specifier: string, suffix: string, names: string[]): string =>
  `import library from '${specifier}';

const assert = library${suffix};
let ${names.map((name) => `$${name}`).join(', ')};

// The parentheses make V8 compile the function at once, and not parse it twice.
const update = (function () {
${names.map((name) => `  $${name} = assert.${name};`).join('\n')}
});
update();
assert.register[Symbol.for('${ON_REGISTER}')](update);

export default assert;
${exportList(names)}`;

/** For `import` under Node. */
export const nodeImport = ({ entry, names }: Entry): string =>
  exportMembers(librarySpecifier(entry), strictSuffix(entry), names);

/** For `import` in Jest with jsdom, which must get the instance that its `require` gets. */
export const jestImport = ({ entry, names }: Entry): string =>
  exportMembers(`./${entry}.js`, '', names);

/**
 * For `import` with the condition `browser` but not `module`, as in Jest with jsdom. A bundler may have
 * the same conditions. Unlike Jest it reads the `browser` field of package.json, which replaces Jest's
 * file with the one whose unused exports can be dropped.
 */
export const browserImport = ({ entry }: Entry): string =>
  `export * from './${entry}-jest.mjs';\nexport { default } from './${entry}-jest.mjs';\n`;

/** For `require` under the `node` condition. It may get an ES module in a bundle, hence `default`. */
export const nodeRequire = (entry: string): string =>
  `const library = require('${librarySpecifier(entry)}');
module.exports = (library.default ?? library)${strictSuffix(entry)};
`;

/** For each export that needs only a part of the library, the code of its `ExportFactory`. */
function listExportFactories(entry: string): Map<string, string> {
  const factories = new Map([
    ['must', 'factories.ownAssertion(createMust)'],
    ['unreachable', 'factories.ownAssertion(createUnreachable)'],
    ['enabled', 'factories.enabledFlag'],
    ['AssertionError', 'factories.errorClass'],
    ['EnhancedAssertionError', 'factories.errorClass'],
  ]);
  for (const type of Object.keys(builtInTypes)) {
    for (const form of FORMS) {
      const code = `factories.typeAssertion('${type}', types.${type}, '${form}')`;
      factories.set(memberName(type, form), code);
    }
  }
  for (const name of Object.keys(parameterisedChecks)) {
    factories.set(name, `factories.parameterisedAssertion(parameterised.${name})`);
  }
  const methodNames = Object.fromEntries(Object.keys(methods).map((name) => [name, name]));
  // In the strict entry, `equal` is the method `strictEqual`, and so on.
  if (entry === 'strict') Object.assign(methodNames, strictComparisons(methodNames));
  for (const [name, method] of Object.entries(methodNames)) {
    const assertion =
      entry === 'core'
        ? `host.${method}`
        : `nodeMember(main.source, main.toMember, '${method}', host.${method})`;
    factories.set(name, `factories.hostAssertion(${assertion}, main.reportFailures)`);
  }
  return factories;
}

/** For `import` outside Node. Each export has its own declaration, which a bundler drops if it is unused. */
export function portableImport({ entry, names }: Entry): string {
  const factories = listExportFactories(entry);
  const strict = entry !== 'index';
  function declare(name: string): string {
    const update = `(value) => ($${name} = value)`;
    // `invariant` is the same in every mode, so it does without the context and the code behind that.
    if (name === 'invariant') {
      const create = `() => getInvariant(${entry === 'core' ? 'host' : 'main.source'}.AssertionError)`;
      return `let $${name} = factories.createExport(main.exportState, ${strict}, '${name}', ${create}, ${update});`;
    }
    const factory = factories.get(name) ?? 'factories.defaultExportMember(main.default)';
    return `let $${name} = createModeExport('${name}', ${factory}, ${update});`;
  }
  return `import * as main from './entries/${entry === 'core' ? 'core' : 'browser'}';
import { getInvariant } from './library/api/invariant';
import * as factories from './library/api/named-exports';
import { createMust, createUnreachable } from './library/api/parameterised';
import * as types from './library/catalogue';
import * as parameterised from './library/catalogue/parameterised';
import * as host from './library/${entry === 'core' ? 'hosts/core' : 'node-assert/methods'}';
import { nodeMember } from './library/hosts/portable';

export default main.default${strictSuffix(entry)};
const createModeExport = factories.createExporter(main.context, main.exportState, ${strict});
${names.map(declare).join('\n')}
${exportList(names)}`;
}

/** For `require` outside Node. A bundler can require an ES module, and so shares it with `import`. */
export const portableRequire = (entry: string, esModule: string, member: string): string =>
  `// Jest with jsdom asks for the browser's files, but runs on Node and cannot require an ES module.
// The variable hides that \`require\` call from bundlers.
const loader = module;
module.exports =
  loader.filename && loader.require ? loader.require('../${entry}.js') : require('./${esModule}.mjs')${member};
`;
