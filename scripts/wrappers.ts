// The thin files around a library. Whatever the import style, they all reach the same copy of it.
import { FORMS, memberName, ON_REGISTER } from '../src/library/registry/names';
import { methods } from '../src/library/node-assert/methods';
import { strictComparisons } from '../src/library/node-assert';
import { relationNames, typeNames } from './catalogue';

/** An entry point that gives the library. */
export interface Entry {
  readonly entry: 'index' | 'strict' | 'core';
  readonly names: string[];
}

const libraryOf = (entry: string): string => (entry === 'core' ? '#core' : '#index');
const memberOf = (entry: string): string => (entry === 'strict' ? '.strict' : '');

const exportsOf = (names: string[]): string =>
  `export {\n${names.map((name) => `  $${name} as ${name},\n`).join('')}};\n`;

/** `import` under Node, which loads one function for all names faster than one for each. */
export const nodeImport = ({ entry, names }: Entry): string =>
  `import library from '${libraryOf(entry)}';

const assert = library${memberOf(entry)};
let ${names.map((name) => `$${name}`).join(', ')};

// The parentheses have V8 compile it at once, and not read it twice.
const update = (function () {
${names.map((name) => `  $${name} = assert.${name};`).join('\n')}
});
update();
assert.register[Symbol.for('${ON_REGISTER}')](update);

export default assert;
${exportsOf(names)}`;

/** The expression that makes each member which needs less than the whole library. */
function makersOf(entry: string): Map<string, string> {
  const names = Object.fromEntries(Object.keys(methods).map((name) => [name, name]));
  const standard = Object.entries({
    ...names,
    ...(entry === 'strict' && strictComparisons(names)),
  });
  const ofHost = ([name, method]: [string, unknown]): string[] => [
    name,
    entry === 'core'
      ? `make.ofHost(host.${name})`
      : `make.ofHost(nodeMember(own.source, own.toMember, '${method as string}', host.${method as string}))`,
  ];
  return new Map([
    ...typeNames().flatMap((type) =>
      FORMS.map((form) => [
        memberName(type, form),
        `make.ofType('${type}', types.${type}, '${form}')`,
      ]),
    ),
    ...relationNames().map((name) => [name, `make.ofRelation(relations.${name})`]),
    ...standard.map(ofHost),
    ['must', 'createMust'],
    ['unreachable', 'createUnreachable'],
    ['enabled', 'make.ofSwitch'],
    ['AssertionError', 'make.ofErrors'],
    ['EnhancedAssertionError', 'make.ofErrors'],
  ] as [string, string][]);
}

/** `import` elsewhere: each name is a declaration of its own, which a bundler drops if it is unused. */
export function portableImport({ entry, names }: Entry): string {
  const makers = makersOf(entry);
  const declare = (name: string): string =>
    `let $${name} = named('${name}', ${makers.get(name) ?? 'make.ofWhole(own.default)'}, (v) => ($${name} = v));`;
  return `import * as own from './entries/${entry === 'core' ? 'core' : 'browser'}';
import * as make from './library/api/named-exports';
import { createMust, createUnreachable } from './library/api/parameterised';
import * as types from './library/catalogue';
import * as relations from './library/catalogue/parameterised';
import * as host from './library/${entry === 'core' ? 'hosts/core' : 'node-assert/methods'}';
import { nodeMember } from './library/hosts/portable';

export default own.default${memberOf(entry)};
const named = make.namerOf(own.context, ${entry !== 'index'});
${names.map(declare).join('\n')}
${exportsOf(names)}`;
}

/** `require` under the `node` condition. `imports` chooses the file, so it is the one that `import` gets. */
export const nodeRequire = (entry: string): string =>
  `const library = require('${libraryOf(entry)}');\nmodule.exports = (library.default ?? library)${memberOf(entry)};\n`;

/** `require` elsewhere. A bundler can require the ES module that `import` gets. */
export const portableRequire = (
  entry: string,
  library: string,
  member = `.default${memberOf(entry)}`,
): string =>
  `// A real loader that asks for the browser's files, as Jest's does for jsdom, is running on Node.
const loader = module;
module.exports =
  loader.filename && loader.require ? loader.require('../${entry}.js') : require('./${library}.mjs')${member};
`;
