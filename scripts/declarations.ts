// The entry points' declaration files. They only give names to what types/ derives from src/.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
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

/** Types that only a recent @types/node has. With an older one they are `any`. */
const RECENT_TYPES = [
  'AssertStrict',
  'AssertOptions',
  'AssertionErrorOptions',
  'AssertMessageFunction',
];

const recentTypes = (entry: string): string[] => (entry === 'core' ? [] : RECENT_TYPES);

const hostTypes = (entry: string): string[] => (entry === 'core' ? CORE_TYPES : NODE_TYPES);

const registryAs = (name: string, entry: string): string =>
  `{ ${entry === 'core' ? 'Core' : 'Node'}Registry as ${name} } from './declarations/types/registries.js'`;

/** `strict` is written here, as TypeScript drops the type arguments of a member that is a namespace too. */
export function commonDeclarations({ entry }: Entry): string {
  const isStrict = entry === 'strict';
  const aliases = hostTypes(entry).map((name) => `type ${name} = host.${name};`);
  const members = [
    'interface Registry extends Shared {}',
    'type Infer<S> = Inferred<S, host.Types<Registry>>;',
    `type Extended<Entries, Base = unknown> = host.Extended${isStrict ? 'Strict' : ''}<Entries, Base>;`,
    'type Spec<T = unknown> = common.Spec<T>;',
    'type Assertions<Types> = common.Assertions<Types>;',
    ...COMMON_TYPES.map((name) => `type ${name} = common.${name};`),
    ...aliases,
    `namespace strict { ${aliases.join(' ')} }`,
  ].map((declaration) => `export ${declaration}`);
  for (const name of recentTypes(entry)) {
    members.push('// @ts-ignore', `export type ${name} = node.${name};`);
  }
  return `${entry === 'core' ? '' : '/// <reference types="node" />\nimport type node from "node:assert";\n'}\
import type * as common from './declarations/types/common.js';
import type * as host from './declarations/types/${entry === 'core' ? 'core' : 'node'}.js';
import type { Inferred } from './declarations/types/spec.js';
import type ${isStrict ? "{ Registry as Shared } from './index.js'" : registryAs('Shared', entry)};

declare const assert: host.${isStrict ? 'StrictBody' : 'Body'}<assert.Registry> & {
  /** The same types with detailed messages, and strict equality. */
  strict: host.StrictModule<assert.Registry>;
};
declare namespace assert {
  ${members.join('\n  ')}
}
export = assert;
`;
}

export function moduleDeclarations(
  { entry, names }: Entry,
  docs: ReadonlyMap<string, string>,
): string {
  const docOf = (name: string): string =>
    docs.get(name) ?? `Node's [\`assert.${name}\`](https://nodejs.org/api/assert.html).`;
  const onlyTypes = [
    ...['Infer', 'Extended', 'Spec', 'Assertions', ...COMMON_TYPES],
    ...recentTypes(entry),
    ...hostTypes(entry).filter((name) => !names.includes(name)),
  ];
  const classes = hostTypes(entry).filter((name) => names.includes(name));
  return `import assert from './${entry}.js';
export default assert;
export type ${registryAs('Registry', entry)};
export type { ${onlyTypes.join(', ')} } from './${entry}.js';

${classes.map((name) => `type $${name} = assert.${name};`).join('\n')}
declare namespace $strict { ${classes.map((name) => `type ${name} = assert.${name};`).join(' ')} }
${names.map((name) => `/** ${docOf(name)} */\ndeclare const $${name}: (typeof assert)['${name}'];`).join('\n')}

export {
${names.map((name) => `  $${name} as ${name},`).join('\n')}
};
`;
}

/** The comments of our own members, for the named exports, which inherit none. */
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
      .map((member) => [
        member.name,
        ts.displayPartsToString(member.getDocumentationComment(checker)),
      ]),
  );
}

/** The compiler declares every source file that it reads. Users need only those that the entries reach. */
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
