// Creates the text of the entry points' declaration files, which give public names to the types
// in types/.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { PUBLIC_DOCS } from './public-docs';
import type { Entry } from './wrappers';

const COMMON_TYPES = ['Label', 'Definition', 'RegisterOptions', 'Issue', 'SpecInput'];
const CORE_TYPES = ['AssertionError', 'EnhancedAssertionError'];
const NODE_TYPES = [
  ...CORE_TYPES,
  'Assert',
  'AssertPredicate',
  'CallTracker',
  'CallTrackerCall',
  'CallTrackerReportInformation',
];

/** Types that only some versions of @types/node have. With another version they are `any`. */
const RECENT_TYPES = [
  'AssertStrict',
  'AssertMethodNames',
  'AssertOptions',
  'AssertionErrorOptions',
  'AssertMessageFunction',
];

const recentTypes = (entry: string): string[] => (entry === 'core' ? [] : RECENT_TYPES);

const hostTypes = (entry: string): string[] => (entry === 'core' ? CORE_TYPES : NODE_TYPES);

/** The clause that imports or exports the entry point's `Registry` under this name. */
const registryAs = (name: string, entry: string): string =>
  `{ ${entry === 'core' ? 'Core' : 'Node'}Registry as ${name} } from './declarations/types/registries.js'`;

/** The types that Node declares both on `assert` and on `assert.strict`. */
function hostAliases(entry: string): string {
  const recent = recentTypes(entry).map((name) => `// @ts-ignore\ntype ${name} = node.${name};`);
  return [...hostTypes(entry).map((name) => `type ${name} = host.${name};`), ...recent].join('\n');
}

function hostImports(entry: string): string {
  const host = `import type * as host from './declarations/types/${entry === 'core' ? 'core' : 'node'}.js';`;
  // A default import would need `esModuleInterop` in the user's project.
  const node = '/// <reference types="node" />\nimport type node = require("node:assert");';
  return entry === 'core' ? host : `${node}\n${host}`;
}

/**
 * The declarations for `require`. Two parts of them work around the compiler:
 *
 * - The module's type is an interface. If it is an intersection, `import * as assert` has no
 *   members when `allowSyntheticDefaultImports` is off.
 * - `strict` is a constant and a namespace in one symbol. Otherwise `import { strict }` loses
 *   types such as `strict.AssertionError`.
 */
export function commonDeclarations({ entry }: Entry): string {
  const isStrict = entry === 'strict';
  return `${hostImports(entry)}
import type * as common from './declarations/types/common.js';
import type ${isStrict ? "{ Registry as Shared } from './index.js'" : registryAs('Shared', entry)};

declare namespace strictMember {
${PUBLIC_DOCS.strict}
  const strict: host.StrictModule<assert.Registry>;
  namespace strict {
${hostAliases(entry)}
  }
}
type StrictMember = typeof strictMember;

interface assert extends host.${isStrict ? 'StrictBody' : 'Body'}<assert.Registry>, StrictMember {}
${PUBLIC_DOCS.assert}
declare const assert: assert;
declare namespace assert {
${PUBLIC_DOCS.Registry}
interface Registry extends Shared {}
${PUBLIC_DOCS.Infer}
type Infer<S> = common.Inferred<S, host.Types<Registry>>;
${PUBLIC_DOCS.Extended}
type Extended<Entries, Base = unknown> = host.Extended${isStrict ? 'Strict' : ''}<Entries, Base>;
${PUBLIC_DOCS.Spec}
type Spec<T = unknown> = common.Spec<T>;
${PUBLIC_DOCS.Assertions}
type Assertions<Types> = common.Assertions<Types>;
${COMMON_TYPES.map((name) => `type ${name} = common.${name};`).join('\n')}
${hostAliases(entry)}
namespace strict {
${hostAliases(entry)}
}
}
export = assert;
`;
}

/** The declarations for `import`. Names are declared with a `$`, because some are reserved words. */
export function moduleDeclarations(
  { entry, names }: Entry,
  docs: ReadonlyMap<string, string>,
): string {
  const docOf = (name: string): string =>
    docs.get(name) ?? `Node's [\`assert.${name}\`](https://nodejs.org/api/assert.html).`;
  const nodeTypes = [...hostTypes(entry), ...recentTypes(entry)];
  const onlyTypes = [
    ...['Infer', 'Extended', 'Spec', 'Assertions', ...COMMON_TYPES],
    ...nodeTypes.filter((name) => !names.includes(name)),
  ];
  const classes = nodeTypes.filter((name) => names.includes(name));
  // `declare module 'assert-prime'` is an error (TS2664) unless the program loads that file.
  const mainEntry = entry === 'strict' ? "import type {} from './index.mjs';\n" : '';
  return `import assert = require('./${entry}.js');
${mainEntry}export default assert;
export type ${registryAs('Registry', entry)};
export type { ${onlyTypes.join(', ')} } from './${entry}.js';

${classes.map((name) => `type $${name} = assert.${name};`).join('\n')}
declare namespace $strict { ${nodeTypes.map((name) => `type ${name} = assert.${name};`).join(' ')} }
${names.map((name) => `/** ${docOf(name)} */\ndeclare const $${name}: (typeof assert)['${name}'];`).join('\n')}

export {
${names.map((name) => `  $${name} as ${name},`).join('\n')}
};
`;
}

/** The text of a member's comment with its examples, ready to stand between comment markers. */
function readComment(member: ts.Symbol, checker: ts.TypeChecker): string {
  const summary = ts.displayPartsToString(member.getDocumentationComment(checker));
  const tags = member
    .getJsDocTags(checker)
    .map(({ name, text }) => `@${name}\n${ts.displayPartsToString(text)}`);
  return [summary, ...tags].join('\n').replaceAll('\n', '\n * ');
}

/** The comments of our own members. A named export inherits no comment, so it needs a copy. */
export function memberDocs(entry: string): Map<string, string> {
  const file = `dist/${entry}.d.ts`;
  const program = ts.createProgram([file], {
    strict: true,
    types: ['node'],
    lib: ['lib.es2023.d.ts'],
  });
  const checker = program.getTypeChecker();
  const declared = program.getSourceFile(file)?.statements.find(ts.isVariableStatement);
  const assert = checker.getTypeAtLocation(declared?.declarationList.declarations[0] as ts.Node);
  const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.every((each) => !each.getSourceFile().fileName.includes('@types/node/'));
  return new Map(
    assert
      .getProperties()
      .filter(isOurs)
      .map((member) => [member.name, readComment(member, checker)]),
  );
}

/**
 * The compiler writes declarations for every source file that it reads. This removes those that no
 * entry point imports.
 */
export function removeUnreached(): void {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => resolve('dist', file));
  const isInner = (file: string): boolean => file.startsWith(resolve('dist/declarations/src'));
  const program = ts.createProgram(
    files.filter((file) => !isInner(file)),
    { types: [], noLib: true },
  );
  for (const file of files) if (!program.getSourceFile(file)) rmSync(file);
}
