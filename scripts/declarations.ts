// The entry points' declaration files. They only give names to what types/ derives from src/.
export interface Declared {
  entry: string;
  names: string[];
}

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

/** Members that the user's @types/node may lack. */
const RECENT = ['partialDeepStrictEqual'];

const hostTypes = (entry: string): string[] => (entry === 'core' ? CORE_TYPES : NODE_TYPES);

const registryAs = (name: string, entry: string): string =>
  `{ ${entry === 'core' ? 'Core' : 'Node'}Registry as ${name} } from './declarations/types/registries.js'`;

/** `strict` is written here, as TypeScript drops the type arguments of a member that is a namespace too. */
export function commonDeclarations({ entry }: Declared): string {
  const isStrict = entry === 'strict';
  const aliases = hostTypes(entry).map((name) => `type ${name} = host.${name};`);
  const members = [
    'interface Registry extends Shared {}',
    'type Infer<S> = Inferred<S, host.Types<Registry>>;',
    'type Spec<T = unknown> = common.Spec<T>;',
    'type Assertions<Types> = common.Assertions<Types>;',
    ...COMMON_TYPES.map((name) => `type ${name} = common.${name};`),
    ...aliases,
    `namespace strict { ${aliases.join(' ')} }`,
  ].map((declaration) => `export ${declaration}`);
  return `${entry === 'core' ? '' : '/// <reference types="node" />\n'}\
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

export function moduleDeclarations({ entry, names }: Declared): string {
  const typeOf = (name: string): string =>
    RECENT.includes(name) ? `MemberOf<typeof assert, '${name}'>` : `(typeof assert)['${name}']`;
  const onlyTypes = [
    ...['Infer', 'Spec', 'Assertions', ...COMMON_TYPES],
    ...hostTypes(entry).filter((name) => !names.includes(name)),
  ];
  const classes = hostTypes(entry).filter((name) => names.includes(name));
  return `import assert from './${entry}.js';
${entry === 'core' ? '' : "import type { MemberOf } from './declarations/types/node.js';\n"}
export default assert;
export type ${registryAs('Registry', entry)};
export type { ${onlyTypes.join(', ')} } from './${entry}.js';

${classes.map((name) => `type $${name} = assert.${name};`).join('\n')}
declare namespace $strict { ${classes.map((name) => `type ${name} = assert.${name};`).join(' ')} }
${names.map((name) => `declare const $${name}: ${typeOf(name)};`).join('\n')}

export {
${names.map((name) => `  $${name} as ${name},`).join('\n')}
};
`;
}
