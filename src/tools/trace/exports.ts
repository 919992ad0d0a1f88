// Finds the exports of a file that come from this library, such as the result of `extend`.
// An export that is in any doubt is left out, and its importers then treat it as hand-written.
import type { Node, Program } from 'oxc-parser';
import { findCommonJsExports, STAR_EXPORT, type Export } from './commonjs';
import {
  COMMONJS_EXPORT,
  importOf,
  memberOf,
  namespaceOf,
  NO_EXPORTS,
  UNSEEN_MEMBER,
  type Exports,
  type ModuleReader,
  type ModuleValue,
} from './module-value';
import { isOwnModule } from './options';
import type { TracedRole } from './roles';
import type { ScopeAnalysis, Variable } from '../parse/scope';
import { boundNames, staticName, unwrap } from '../parse/syntax';
import type { Tracer } from './trace';

function readExportStatement(statement: Node): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') return [['default', statement.declaration]];
  if (statement.type === 'TSExportAssignment') return [[COMMONJS_EXPORT, statement.expression]];
  if (statement.type === 'ExportAllDeclaration' && statement.exported) {
    return [[staticName(statement.exported), statement]];
  }
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.map(({ exported, local }) => [staticName(exported), local]);
  const isValue = /^(?:Variable|Function|Class)Declaration$/.test(declaration.type);
  return (isValue ? boundNames(declaration) : []).map((id) => [staticName(id), id]);
}

export const listExports = (program: Program, scopes: ScopeAnalysis): Export[] => [
  ...program.body.flatMap(readExportStatement),
  ...findCommonJsExports(program, scopes),
];

const findValue = (
  node: Node,
  { variables }: ScopeAnalysis,
  tracer: Tracer,
): ModuleValue | undefined =>
  tracer.constants.get(variables.get(node) as Variable) ?? tracer.values.get(unwrap(node));

/** Returns an export that comes from a call of `extend` in this file, and that `strip` could remove. */
export function findExportedExtension(
  program: Program,
  scopes: ScopeAnalysis,
  tracer: Tracer,
): Node | undefined {
  if (tracer.extendCalls.length === 0) return undefined;
  return listExports(program, scopes).find(([, node]) => {
    const value = findValue(node, scopes, tracer);
    return value?.extended && !value.isAlways && value.role !== 'kept';
  })?.[1];
}

interface Reexports {
  /** The value of each specifier in `export { … } from`, and of each `export * as name`. */
  readonly named: Map<Node, ModuleValue>;
  /** The namespace behind each `export * from`. */
  readonly stars: ModuleValue[];
}

function findReexports({ body }: Program, readModule: ModuleReader): Reexports {
  const named = new Map<Node, ModuleValue>();
  const stars: ModuleValue[] = [];
  for (const node of body) {
    if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportAllDeclaration') continue;
    const exports = node.source && node.exportKind !== 'type' && readModule(node.source.value);
    if (!exports) continue;
    const namespace = namespaceOf(node.source?.value as string, exports);
    if (node.type === 'ExportNamedDeclaration') {
      for (const { local } of node.specifiers) {
        named.set(local, importOf(namespace, staticName(local)));
      }
    } else if (node.exported) named.set(node, namespace);
    else stars.push(namespace);
  }
  return { named, stars };
}

export function traceExports(
  program: Program,
  scopes: ScopeAnalysis,
  tracer: Tracer,
  readModule: ModuleReader,
): Exports {
  const all = listExports(program, scopes);
  const { named, stars: namespaces } = findReexports(program, readModule);
  const valueOf = (node: Node): ModuleValue | undefined =>
    named.get(node) ?? findValue(node, scopes, tracer);

  // A barrel has hundreds of `export *`, and few of them can give a part of the library.
  const stars = [...namespaces, ...all.map(([name, node]) => name === STAR_EXPORT && valueOf(node))]
    .filter((value) => value !== false && value !== undefined)
    .filter(({ module, exports }) => isOwnModule(module) || exports?.hasTracedExport);

  /** The values that an export may have. A computed name, or a spread, could be this name too. */
  const candidatesFor = (name: string): Export[] =>
    all.filter(([other]) => other === name || other === undefined);

  /** A name that the file does not declare may come from `export *`, or from `module.exports`. */
  function findInherited(name: string): ModuleValue[] {
    if (name === COMMONJS_EXPORT) return [];
    const [whole, ...rivals] = candidatesFor(COMMONJS_EXPORT);
    const owner = whole && rivals.length === 0 && valueOf(whole[1]);
    if (owner) return [memberOf(withChanges(owner, COMMONJS_EXPORT), name)];
    return name === 'default' ? [] : stars.map((each) => memberOf(each, name));
  }

  function withChanges(value: ModuleValue, name: string): ModuleValue {
    // `module.exports.helper = …` changes the value of `module.exports`.
    const assigned = name === COMMONJS_EXPORT ? all.map(([each]) => each ?? UNSEEN_MEMBER) : [];
    const changed = new Map<string, TracedRole>([
      ...(value.changed ?? []),
      ...tracer.changes.listExportedRoles(value),
      ...assigned.map((each): [string, TracedRole] => [each, 'kept']),
    ]);
    return { ...value, changed };
  }

  function find(name: string): ModuleValue | undefined {
    const [first, ...rivals] = candidatesFor(name);
    if (tracer.changes.replacesLibraryMember || rivals.length > 0) return undefined;
    if (first && first[0] !== name) return undefined;
    // An unknown name may belong to another `export *`.
    const values = first
      ? [valueOf(first[1])]
      : findInherited(name).filter(({ role }) => role !== 'unknownMember');
    const value = values.find((each) => each && isOwnModule(each.module));
    return value && withChanges(value, name);
  }

  const isTraced = ([, node]: Export): boolean => isOwnModule(valueOf(node)?.module ?? '');
  return { ...NO_EXPORTS, find, hasTracedExport: stars.length > 0 || all.some(isTraced) };
}
